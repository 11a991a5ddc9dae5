"""Lives from a DataFrame, and their study as DataFrames. The lives are illustrative."""

import pandas

from risk_management import tables
from risk_management.reliability.life_study import study_lives
from risk_management.reliability.life_table import life_table

seals = pandas.DataFrame(
    {
        "Running hours": [1200, 1900, 2600, 3100, 4000],
        "Condition": ["Failed", "Failed", "Failed", "Failed", "In service"],
        "Quantity": [1, 1, 1, 1, 4],
    }
)
lives = tables.read_lives(seals).lives

fits = tables.to_frame(study_lives(lives)).set_index("distribution")
survival = tables.to_frame(life_table(lives, width=1000))

print(fits[["aic", "mean_life"]].round(1))
print(survival[["start", "end", "failures", "reliability"]])
