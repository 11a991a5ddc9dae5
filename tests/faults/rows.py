"""What a database holds, to compare before and after."""


def rows_of(odoo, pattern):
    """Each row of the tables whose names match, by table and id."""
    with odoo.database.cursor() as cursor:
        cursor.execute(
            """SELECT table_name FROM information_schema.columns
                WHERE table_schema = 'public' AND column_name = 'id' AND table_name ~ %s""",
            [pattern],
        )
        rows = {}
        for (table,) in cursor.fetchall():
            cursor.execute(f'SELECT id, to_jsonb(t) FROM "{table}" t')
            rows.update({(table, id_): row for id_, row in cursor.fetchall()})
    return rows


def _holds(new, old):
    if isinstance(new, dict) and isinstance(old, dict):
        return all(key in new and _holds(new[key], value) for key, value in old.items())
    return new == old


def lost_or_changed(before, after, ignoring=()):
    """New rows, columns and keys are fine. Each entry is (table, id, column, old, new)."""
    return [
        (*key, column, value, after.get(key, {}).get(column))
        for key, row in before.items()
        for column, value in row.items()
        if column not in ignoring and not _holds(after.get(key, {}).get(column, "gone"), value)
    ]
