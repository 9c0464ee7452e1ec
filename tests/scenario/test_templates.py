import pytest

from m5desk.base.language import use_language
from m5desk.base.problems import InputError
from m5desk.base.records import set_at
from m5desk.scenario.examples import example
from m5desk.scenario.fleet import Boat
from m5desk.scenario.template_parts import as_scenario, boats_like, from_scenario, template_of
from m5desk.scenario.templates import (
    KINDS,
    load_template,
    save_template,
    shipped_templates,
    typical_fleet,
)


def all_shipped():
    return [template for kind in KINDS for template in shipped_templates(kind)]


@pytest.mark.parametrize("template", all_shipped(), ids=lambda template: template.name)
def test_a_shipped_template_survives_a_file_and_the_editors(template, tmp_path):
    assert "illustrative" in template.description.lower()
    save_template(template, tmp_path / "t.json")
    assert load_template(tmp_path / "t.json") == template
    assert from_scenario(template, as_scenario(template)[0]) == template


def test_shipped_templates_speak_spanish():
    english = all_shipped()
    use_language("es", str)
    for before, after in zip(english, all_shipped(), strict=True):
        assert after.name != before.name
        assert "ilustrativ" in after.description
        assert after.fleet.country in ("", after.country.name)
    assert typical_fleet("A", "B").gear == "Arrastre de fondo"


def test_a_species_takes_the_total_f_and_leaves_the_species_of_single_fleets():
    template = template_of(example(), ("stocks", 0))
    # The STECF assessment's F at ages 0 and 1 in 2013, which the example splits among its fleets.
    assert template.fishing.f[:2] == pytest.approx([0.15607, 1.79980], abs=2e-5)
    assert template.species.associated == ()


def test_a_boat_takes_what_it_leaves_blank_from_the_typical_boat():
    scenario = set_at(example(), ("fleets", 0, "typical_boat"), Boat(gt=30, crew=4))
    scenario = set_at(scenario, ("fleets", 0, "boats", 0), Boat(name="Ana", crew=0))
    assert template_of(scenario, ("fleets", 0, "boats", 0)).boat == Boat(name="Ana", gt=30, crew=0)


def test_a_resized_fleet_keeps_its_mix_of_boats():
    boats = (Boat(name="a", gt=10), Boat(name="b", gt=20))
    assert [(b.name, b.gt) for b in boats_like(boats, 4)] == [
        ("1", 10),
        ("2", 10),
        ("3", 20),
        ("4", 20),
    ]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('{"format": 1, "name": "A scenario"}', "t.json: this is not a template"),
        ('{"format": 2, "kind": "boat"}', "newer m5desk"),
        ('{"kind": "boat", "boat": {"crews": 3}}', 'crews: unknown key; did you mean "crew"'),
        ("[", "not valid JSON"),
    ],
)
def test_a_bad_template_file_names_its_fault(tmp_path, text, message):
    (tmp_path / "t.json").write_text(text, encoding="utf-8")
    with pytest.raises(InputError, match=message):
        load_template(tmp_path / "t.json")
