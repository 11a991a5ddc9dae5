"""From a cell's text to names, numbers, dates and times."""
