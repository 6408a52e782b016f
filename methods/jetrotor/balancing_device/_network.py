"""The throttle network by mass, with each gap's own friction and choking. Kernels, in SI."""

from typing import NamedTuple

import numpy as np

from jetrotor._core.declarations import Value
from jetrotor._core.roots import find_root
from jetrotor.narrow_gaps import _kernels as gaps
from jetrotor.narrow_gaps._kernels import Gap, Gas


class State(NamedTuple):
    """An equilibrium. Flows are by mass, and NaN if there is none."""

    face_gap: Value
    chamber: Value
    cavity: Value
    barrier_flow: Value
    face_flow: Value


def laminar_drop(conductance: Value, gas: Gas, mass_flow: Value, outlet: Value) -> Value:
    """The fall in pressure across a laminar throttle, in a form that does not cancel."""
    squares = mass_flow / gaps.laminar_gas_conductance(conductance, gas)
    return squares / (outlet + np.sqrt(outlet**2 + squares))


class Network(NamedTuple):
    """The device at one duty. The face gap's clearance is the unknown, and is not read."""

    inner: Gap
    face: Gap
    outer: Gap
    gas: Gas
    feed_conductance: Value
    discharge: Value
    outlet: Value
    load: Value
    """The difference of pressure across the disc that carries the thrust."""

    def feed_flow(self, overpressure: Value, chamber: Value) -> Value:
        """The barrier gas that enters the chamber."""
        barrier = self.discharge + overpressure
        squares = (barrier - chamber) * (barrier + chamber)
        return gaps.laminar_gas_conductance(self.feed_conductance, self.gas) * squares

    def inner_surplus(self, flow: Value, chamber: Value) -> Value:
        """Positive if the inner gap would take more than this from the chamber. Either may flow."""
        leaves = flow >= 0
        inlet = np.where(leaves, chamber, self.discharge)
        outlet = np.where(leaves, self.discharge, chamber)
        surplus = gaps.gas_surplus(self.inner, self.gas, np.abs(flow), inlet, outlet)
        return np.where(leaves, surplus, -surplus)

    def closed_chamber(self, overpressure: Value) -> Value:
        """The chamber pressure with the face gap shut, which is the highest that it can be."""
        return find_root(
            lambda chamber: self.inner_surplus(self.feed_flow(overpressure, chamber), chamber),
            self.discharge,
            self.discharge + overpressure,
        )

    def required_overpressure(self, margin: Value = None) -> Value:
        """The setting that holds the chamber at the discharge pressure, or a margin above it."""
        chamber = self.discharge if margin is None else self.discharge + margin
        flow = gaps.gas_mass_flow(self.outer, self.gas, chamber - self.load, self.outlet)
        if margin is not None:
            flow = flow + gaps.gas_mass_flow(self.inner, self.gas, chamber, self.discharge)
        return (chamber - self.discharge) + laminar_drop(
            self.feed_conductance, self.gas, flow, chamber
        )

    def equilibrium(self, overpressure: Value) -> State:
        """Solve for the face flow, from which all else follows in turn.

        A greater face flow needs a higher chamber pressure, at which the feed leaves less for the
        inner gap while that gap takes more. So the surplus changes sign once.
        """

        def cavity_for(flow: Value) -> Value:
            return gaps.gas_inlet_pressure(self.outer, self.gas, flow, self.outlet)

        def surplus(flow: Value) -> Value:
            chamber = cavity_for(flow) + self.load
            return self.inner_surplus(self.feed_flow(overpressure, chamber) - flow, chamber)

        too_much = self.outer.area * (self.discharge + overpressure) / self.gas.limiting_velocity
        flow = find_root(surplus, 0, too_much)
        cavity = cavity_for(flow)
        chamber = cavity + self.load
        gap = gaps.gas_clearance(self.face, self.gas, flow, chamber, cavity)
        return State(gap, chamber, cavity, self.feed_flow(overpressure, chamber), flow)
