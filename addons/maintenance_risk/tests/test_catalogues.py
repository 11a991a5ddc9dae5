import polib
from odoo.tests import TransactionCase, tagged

from . import catalogues


def catalogue(text, translation="", place="code:addons/x", **more):
    made = polib.POFile()
    made.metadata = {"Language": "sr@latin"}
    made.append(polib.POEntry(msgid=text, msgstr=translation, occurrences=[(place, "")], **more))
    return made


@tagged("post_install", "-at_install")
class TestCatalogues(TransactionCase):
    def test_every_term_is_translated(self):
        addons = catalogues.installed(self.env)
        self.assertIn("maintenance_risk", addons)
        found = []
        for addon in addons:
            wanted, files = catalogues.terms(self.env, addon), catalogues.files(addon)
            self.assertTrue(wanted)
            self.assertIn("sr@latin.po", [path.name for path in files])
            for path in files:
                faults = catalogues.faults(wanted, polib.pofile(str(path)))
                found += [f"{addon}, {path.name}: {fault}: {text!r}" for fault, text in faults]
        self.assertFalse(len(found), "\n".join(["Run ./run translate, and translate:", *found]))

    def test_each_template_holds_todays_terms(self):
        for addon in catalogues.installed(self.env):
            wanted = catalogues.template(catalogues.terms(self.env, addon), addon)
            written = catalogues.template_file(addon).read_text(encoding="utf-8")
            self.assertTrue(written == str(wanted), f"{addon}.pot is stale: run ./run translate")

    def test_the_engines_terms_are_found_at_every_depth(self):
        self.assertIn("This is not a CSV or Excel file.", set(catalogues.engine_terms()))

    def test_each_fault_is_told(self):
        text = '<b title="Late">%(count)s days</b>'
        good = '<b title="Kasni">%(count)s dana</b>'
        for expected, given in [
            ([], catalogue(text, good)),
            (["missing", "obsolete"], catalogue("Gone", "Nema")),
            (["obsolete"], catalogue(text, good, obsolete=True)),
            (["empty"], catalogue(text, " ")),
            (["fuzzy"], catalogue(text, good, flags=["fuzzy"])),
            (["used elsewhere"], catalogue(text, good, place="model:a,name:x.b")),
            (["Cyrillic"], catalogue(text, good.replace("dana", "дани"))),
            (["placeholders"], catalogue(text, good.replace("count", "broj"))),
            (["markup"], catalogue(text, good.replace("</b>", ""))),
        ]:
            found = [fault for fault, _text in catalogues.faults(catalogue(text), given)]
            self.assertEqual(found, expected)

    def test_a_refresh_keeps_translations_and_leaves_new_terms_empty(self):
        wanted, old = catalogue("Kept", place="model:a,name:x.b"), catalogue("Kept", "Zadržano")
        wanted += catalogue("New")
        old += catalogue("Gone", "Nema")
        new = catalogues.merged(wanted, old)
        self.assertEqual([(e.msgid, e.msgstr) for e in new], [("Kept", "Zadržano"), ("New", "")])
        self.assertEqual(list(catalogues.faults(wanted, new)), [("empty", "New")])
