#!/bin/sh
# Installs or upgrades the app in $PGDATABASE, and replaces the administrator's default password.
set -eu
if [ "${ADMIN_PASSWORD:-admin}" = admin ]; then
    echo 'Set ADMIN_PASSWORD, to something other than "admin".' >&2
    exit 2
fi

odoo --init=maintenance_risk --update=maintenance_risk --skip-auto-install --stop-after-init --no-http
odoo shell --no-http <<'PYTHON'
import os
from risk_management.server.offline import keep_offline

admin = env.ref("base.user_admin")
env.cr.execute("SELECT password FROM res_users WHERE id = %s", [admin.id])
[stored] = env.cr.fetchone()
if stored and admin._crypt_context().verify("admin", stored):
    admin.password = os.environ["ADMIN_PASSWORD"]
    keep_offline(env)
env.cr.commit()
PYTHON
