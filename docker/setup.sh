#!/bin/sh
# Installs or upgrades the app in $PGDATABASE, replaces the administrator's default password, and
# adds Odoo's Import, two-factor login and password reset.
set -eu
if [ "${ADMIN_PASSWORD:-admin}" = admin ]; then
    echo 'Set ADMIN_PASSWORD, to something other than "admin".' >&2
    exit 2
fi

odoo --init=maintenance_risk --update=maintenance_risk --skip-auto-install --stop-after-init --no-http
odoo shell --no-http --skip-auto-install <<'PYTHON'
import os
from risk_management.server.essentials import add_essentials
from risk_management.server.offline import keep_offline

admin = env.ref("base.user_admin")
env.cr.execute("SELECT password FROM res_users WHERE id = %s", [admin.id])
[stored] = env.cr.fetchone()
if stored and admin._crypt_context().verify("admin", stored):
    admin.password = os.environ["ADMIN_PASSWORD"]
    keep_offline(env)
add_essentials(env)
env.cr.commit()
PYTHON
