"""Calls a running server as the web client does."""

from typing import Any

import requests

from risk_management.server.database import DEFAULT_NAME


class RpcError(Exception):
    """Reads like "odoo.exceptions.AccessError: You are not allowed ..."."""


class Rpc:
    """`Rpc(url, "planner")("res.users", "read", [2], fields=["name"])`"""

    def __init__(
        self, url: str, user: str, password: str | None = None, database: str = DEFAULT_NAME
    ) -> None:
        self._url = url
        self._session = requests.Session()
        self._session.trust_env = False  # no proxy
        credentials = {"db": database, "login": user, "password": password or user}
        self.uid = self._post("/web/session/authenticate", credentials)["uid"]

    def __call__(self, model: str, method: str, /, *args: Any, **kwargs: Any) -> Any:
        call = {"model": model, "method": method, "args": args, "kwargs": kwargs}
        return self._post(f"/web/dataset/call_kw/{model}/{method}", call)

    def _post(self, path: str, parameters: dict[str, Any]) -> Any:
        response = self._session.post(self._url + path, json={"params": parameters}, timeout=120)
        response.raise_for_status()
        answer = response.json()
        if error := answer.get("error"):
            raise RpcError(f"{error['data']['name']}: {error['data']['message']}")
        return answer.get("result")
