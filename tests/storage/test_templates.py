from m5desk.base.records import replace
from m5desk.scenario.templates import Template
from m5desk.storage.templates import (
    add_template,
    offered_templates,
    species_choices,
    store_template,
)


def own(database, kind):
    return [each.template for each in offered_templates(database, kind) if each.item]


def test_an_edit_of_a_shipped_template_goes_to_a_copy(database):
    shipped = offered_templates(database, "country")[0]
    store_template(database, shipped, replace(shipped.template, description="Mine"))
    assert [(t.name, t.description) for t in own(database, "country")] == [
        ("Typical country 2", "Mine")
    ]
    assert offered_templates(database, "country")[1] == shipped


def test_two_windows_editing_one_template_keep_both_edits(database, other_window):
    first = add_template(database, Template(kind="boat", name="Ours"))
    store_template(other_window, first, replace(first.template, description="Theirs"))
    store_template(database, first, replace(first.template, description="Mine"))
    assert [(t.name, t.description) for t in own(database, "boat")] == [
        ("Ours", "Theirs"),
        ("Ours 2", "Mine"),
    ]


def test_a_damaged_template_is_listed_with_its_fault(database):
    database.templates.add("Broken", "{", "fleet")
    assert "not valid JSON" in own(database, "fleet")[0].description


def test_species_come_from_templates_and_then_from_the_table(database):
    database.species.add("Sand eel")
    choices = species_choices(database)
    assert choices[0].species.m
    assert (choices[-1].species.name, choices[-1].species.m) == ("Sand eel", ())
