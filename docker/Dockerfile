FROM odoo:19

USER root
COPY setup.cfg pyproject.toml README.md LICENSE /tmp/project/
COPY risk_management /tmp/project/risk_management
COPY addons /tmp/project/addons
# The image runs Odoo on the system's Python, so that is where the engine has to go.
RUN pip3 install --no-cache-dir --break-system-packages /tmp/project && rm -r /tmp/project
COPY --chmod=755 docker/setup.sh /usr/local/bin/risk-management-setup
USER odoo

ENV ODOO_LIST_DB=False OPENBLAS_NUM_THREADS=1
# The image's own entry point would overrule the PG* variables with its defaults.
ENTRYPOINT []
CMD ["odoo"]
