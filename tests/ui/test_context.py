def test_a_first_start_selects_the_hake_and_shrimp_example(context):
    assert [stock.name for stock in context.document.value.stocks] == ["Hake", "Red shrimp"]


def test_each_edit_and_undo_is_saved_at_once_with_its_name(context):
    scenarios, document = context.database.scenarios, context.document
    document.set(("run", "years"), 7)
    assert scenarios.load(context.scenario_id).scenario.run.years == 7
    document.undo_stack.undo()
    assert scenarios.load(context.scenario_id).scenario.run.years == 20
    notes = [version.note for version in scenarios.history(context.scenario_id)]
    assert notes[:2] == ["Undo: Change “Years”", "Change “Years”"]
