"""The accounts that come with a default password: the administrator and the example's users."""

from concurrent.futures import ThreadPoolExecutor
from typing import NamedTuple

from passlib.context import CryptContext

from risk_management.server import addons
from risk_management.server.database import Database

_QUERY = """
    SELECT users.login, partner.name, users.password, data.module = 'base'
      FROM res_users users
      JOIN res_partner partner ON partner.id = users.partner_id
      JOIN ir_model_data data ON data.model = 'res.users' AND data.res_id = users.id
     WHERE users.active AND (data.module = 'base' OR coalesce(users.password, '') != '')
       AND (data.module = %s OR (data.module = 'base' AND data.name = 'user_admin'))
     ORDER BY users.id
"""


class Login(NamedTuple):
    login: str
    name: str
    default_password: str | None  # None once it has been changed


def read_logins(database: Database) -> list[Login]:
    with database.cursor() as cursor:
        cursor.execute(_QUERY, [addons.EXAMPLE])
        rows = cursor.fetchall()
    # A password hash is slow by design.
    with ThreadPoolExecutor() as pool:
        return list(pool.map(lambda row: _login(*row), rows))


def _login(login: str, name: str, stored: str | None, is_administrator: bool) -> Login:
    # Giving the administrator another login does not make "admin" a safe password.
    guesses = {login, "admin"} if is_administrator else {login}
    schemes = CryptContext(["pbkdf2_sha512", "plaintext"])  # the two that Odoo accepts
    standing = (guess for guess in guesses if stored and schemes.verify(guess, stored))
    return Login(login, name, next(standing, None))
