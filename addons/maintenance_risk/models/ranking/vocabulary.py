"""What experts rate, and the words they rate it in."""

# Field names on a survey (importance) and on its ratings, in the order the engine gets them.
CRITERIA = ("severity", "occurrence", "detection")
TERMS = [("VL", "Very low"), ("L", "Low"), ("M", "Medium"), ("H", "High"), ("VH", "Very high")]
# A survey shows every element on one page: the views' `limit` is this number.
MAX_ELEMENTS = 200
