import configparser
import os
import sys
from importlib.metadata import distributions, version

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from risk_management import __version__
from risk_management.server import folders
from tests.server.checkout import run_to_end


def test_checkouts_that_share_a_cache_each_run_their_own_code(checkout):
    checkout.edit("risk_management/__init__.py", __version__, "0.0.edited")
    assert checkout.run("--version", cwd=folders.CODE).stdout == "risk-management 0.0.edited\n"
    ours = run_to_end(folders.CODE / "run", "--version", cwd=checkout.folder)
    assert ours.stdout == f"risk-management {__version__}\n"


def test_a_new_subcommand_is_found_and_its_bad_input_exits_with_2(checkout):
    (checkout.folder / "risk_management" / "cli" / "refuse.py").write_text(
        "from risk_management.errors import InputError\n"
        "def add_parser(subparsers): subparsers.add_parser('refuse').set_defaults(run=run)\n"
        "def run(args): raise InputError('No good.')\n"
    )
    done = checkout.run("refuse")
    assert (done.returncode, done.stdout, done.stderr) == (2, "", "risk-management: No good.\n")


def test_the_data_folder_follows_xdg(checkout, tmp_path):
    checkout.run("--port=-1", env={**os.environ, "XDG_DATA_HOME": str(tmp_path)})
    assert (tmp_path / "risk-management" / "logs").is_dir()


def test_a_file_cannot_be_the_data_folder(checkout):
    done = checkout.run("shell", "--data-dir", checkout.folder / "run")
    assert done.returncode == 2
    assert "cannot be the data folder" in done.stderr


def test_without_the_server_extra_serve_says_what_to_install(tmp_path):
    engine_only = ("numpy", "scipy", "openpyxl", "et-xmlfile", "xlrd", "python-dateutil", "six")
    for package in distributions():
        if canonicalize_name(package.name) in engine_only:
            for top in {file.parts[0] for file in package.files} - {"..", "__pycache__"}:
                (tmp_path / top).symlink_to(package.locate_file(top))
    environment = {"PYTHONPATH": os.pathsep.join([str(folders.CODE), str(tmp_path)])}
    done = run_to_end(sys.executable, "-S", "-m", "risk_management", "serve", env=environment)
    assert done.returncode == 2
    assert "needs the [server] extra" in done.stderr


def test_the_pins_are_complete_and_agree_with_the_declared_ranges():
    assert run_to_end(sys.executable, "-I", "-m", "pip", "check").returncode == 0
    settings = configparser.ConfigParser()
    settings.read(folders.CODE / "setup.cfg")
    declared = (
        settings["options"]["install_requires"] + settings["options.extras_require"]["server"]
    )
    for requirement in map(Requirement, declared.strip().splitlines()):
        assert version(requirement.name) in requirement.specifier
