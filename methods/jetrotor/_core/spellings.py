"""Unit names that pint does not know or would misread, each with what it means here."""


def _table(meanings: dict[str, str]) -> dict[str, str]:
    return {name: meaning for meaning, names in meanings.items() for name in names.split()}


# The first matching phrase of several words becomes one name before the unit is taken apart.
PHRASES = {
    r"(?<![^\W\d])(мм|м) ?вод\.? ?ст\.?": lambda match: "m" * len(match[1]) + "H2O",
    r"мм ?рт\.? ?ст\.?": lambda match: "mmHg",
    r"\b(mm|cm|m|in|ft) ?(?i:H2O|H₂O|w\.?c\.?|w\.?g\.?)": lambda match: match[1] + "H2O",
    r"\b(mm|in) Hg": lambda match: match[1] + "Hg",
    r"(?:[°º˚] ?|\b(?i:deg(?:rees?)?) ?)([CСcс])\b|℃": lambda match: "degC",
    r"(?:[°º˚] ?|\b(?i:deg(?:rees?)?) ?)([Ff])\b|℉": lambda match: "degF",
    r"[°º˚] ?[KК]\b": lambda match: "K",
    r"[°º˚] ?R\b": lambda match: "degR",
    r"(?<![^\W\d])(?:[Nn]m|[нН]м)(?:\^|\*\*)?3": lambda match: "Nm3",
    r"\b[Ss]m(?:\^|\*\*)?3": lambda match: "Sm3",
}

NAMES = _table(
    {
        "Pa": "Па pa PA",
        "kPa": "кПа kpa KPa Kpa KPA",
        "MPa": "МПа Мпа Mpa MPA",
        "mPa": "мПа",
        "bar": "бар",
        "mbar": "мбар",
        "atm": "атм",
        "at": "ат",
        "kgf": "кгс кГ kp",
        "N": "Н",
        "kN": "кН KN",
        "MN": "МН",
        "J": "Дж",
        "kJ": "кДж KJ",
        "W": "Вт",
        "kW": "кВт KW kw",
        "kg": "кг Kg KG",
        "g": "г",
        "tonne": "т",
        "lb": "lbs lbm",
        "km": "км",
        "m": "м",
        "dm": "дм",
        "cm": "см",
        "mm": "мм Mm",
        "mmHg": "mmhg Mmhg",
        "um": "мкм micron microns",
        "inch": '" ″ ”',
        "ft": "' ′",
        "L": "л",
        "s": "с сек",
        "min": "мин хв",
        "hour": "ч час hrs",
        "day": "сут сутки добу доба",
        "K": "К",
        "mol": "моль",
        "revolution": "об r rev revs U",
        "rad": "рад",
        "Hz": "Гц hz HZ",
        "St": "Ст",
        "cSt": "сСт cst",
        "cP": "сП сПз cp",
        "percent": "%",
        # pint's barrel holds 31.5 gallons; an engineer's is the oil barrel of 42.
        "oil_barrel": "bbl bbls barrel barrels",
        "oil_barrel/day": "bpd bopd bwpd blpd",
        "gallon/min": "gpm usgpm",
        "gallon/hour": "gph",
        "gallon/day": "gpd",
        "imperial_gallon/min": "igpm",
        "L/min": "lpm",
        "L/s": "lps",
        "L/hour": "lph",
        "ft^3/min": "cfm acfm",
        "ft^3/s": "cfs",
        "scf/min": "scfm",
        "scf/hour": "scfh",
        "scf/day": "scfd",
        "Mscf": "MMscf mmscf",
        "Mscf/day": "MMscfd mmscfd",
        "mNm3": "NL Nl нл",
        "psi": "psid",
    }
)

AMBIGUOUS = _table(
    {
        "may be mega- or millipascals: write MPa or mPa": "mpa",
        "may be mega- or millibars: write mbar": "Mbar MBar MBAR",
        "is an hour in Ukrainian and a year in Russian: write h or year": "год",
        "may be a metric, short or long ton: write tonne or lb": "ton tons",
        "may mean a thousand or a million: write the number out": "Mbbl mbbl Mscf mscf Mscfd",
        "has a prefix that pint would put on a 31.5-gallon barrel: write bbl": "kbbl",
    }
)

# A pressure unit followed by one of these is gauge or absolute.
GAUGE_MARK = r"(?i:g|gauge|gage|изб\.?|надл\.?|ü)"
ABSOLUTE_MARK = r"(?i:a|abs\.?|absolute|абс\.?)"
MARKABLE = r"(?i:[mk]?bar|psi|[kM]?Pa)"
MARKED = {"ати": "at(g)", "ата": "at(a)", "ata": "at(a)", "atü": "at(g)"}
