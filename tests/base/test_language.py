import re

from installer.translations import ROOT, marked_texts
from m5desk.base.language import catalogue

SPANISH = catalogue("es")


def test_every_text_has_its_spanish_and_none_is_left_over():
    texts = marked_texts((ROOT / "m5desk").rglob("*.py"))
    assert [text for text in texts if not SPANISH.get(text)] == []
    assert sorted(SPANISH) == texts


def test_translations_keep_their_placeholders():
    for english, spanish in SPANISH.items():
        assert set(re.findall(r"\{.*?\}", english)) == set(re.findall(r"\{.*?\}", spanish)), english


def test_the_compiled_catalogue_is_up_to_date(qapp):
    from PySide6.QtCore import QTranslator

    compiled = QTranslator()
    assert compiled.load(str(ROOT / "resources" / "translations" / "m5desk_es.qm"))
    assert {english: compiled.translate("m5desk", english) for english in SPANISH} == SPANISH
