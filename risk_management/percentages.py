"""How a share is written, the same on screen and at the command line.

`point` is the decimal mark of the reader's language.
"""

from decimal import Decimal

_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_ROUNDING_ERROR = 1e-12


def percent(share: float, decimals: int = 1, point: str = ".") -> str:
    """A share, with more digits where fewer would round it to none or all.

    >>> [percent(share) for share in (0.32812, 0.00004, 0.99996, 1)]
    ['32.8%', '0.004%', '99.996%', '100.0%']
    >>> percent(0.92, point=",")
    '92,0%'
    """
    while decimals < 6 and 0 < share < 1 and round(100 * share, decimals) in (0, 100):
        decimals += 1
    return f"{share:.{decimals}%}".replace(".", point)


def likelihood(probability: float, point: str = ".") -> str:
    """A probability, however small. Only the impossible reads as 0%, and the certain as 100%.

    >>> [likelihood(p) for p in (0, 4.4e-13, 0.0005, 0.28, 0.999999, 1 - 1e-16)]
    ['0%', '4.4×10⁻¹¹%', '0.050%', '28.00%', '> 99.99%', '100%']
    """
    value = 100 * probability
    if probability == 0 or probability > 1 - _ROUNDING_ERROR:
        text = f"{value:.0f}"
    elif value > 99.99:
        text = "> 99.99"
    elif value >= 0.1:
        text = f"{value:.2f}"
    elif value >= 1e-5:
        text = f"{Decimal(f'{value:.1e}'):f}"
    else:
        digits, exponent = f"{value:.1e}".split("e")
        text = f"{digits}×10{str(int(exponent)).translate(_SUPERSCRIPTS)}"
    return f"{text.replace('.', point)}%"
