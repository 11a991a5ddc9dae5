"""Choices that the FMEA models share."""

RISK_CLASSES = [
    ("acceptable", "Acceptable"),
    ("acceptable_with_review", "Acceptable with review"),
    ("undesirable", "Undesirable"),
    ("unacceptable", "Unacceptable"),
]
PRIORITIES = [("low", "Low"), ("medium", "Medium"), ("high", "High")]
SEVERITY_CLASSES = [
    ("1", "Catastrophic"),
    ("2", "Critical"),
    ("3", "Moderate"),
    ("4", "Negligible"),
]
LIKELIHOODS = [
    ("A", "Frequent"),
    ("B", "Probable"),
    ("C", "Occasional"),
    ("D", "Rare"),
    ("E", "Improbable"),
]
RATINGS = ("severity", "occurrence", "detection")
