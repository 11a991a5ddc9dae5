"""From a file's bytes to cells, and from rows to a workbook."""
