from dataclasses import replace

import pytest

import fingerflex_lib as ff
from tests.helpers import predictions_scoring


def test_the_hidden_score_waits_for_the_reveal_and_attempts_are_kept(tmp_path, short_subjects):
    def board():
        return ff.LocalBoard(tmp_path / "board.json", short_subjects, rivals=["baseline"])

    def first_channels(ecogs):
        return [ecog[:, :5] for ecog in ecogs]

    assert all(set(s.parts) == {"train_ecog", "train_glove", "test_ecog"} for s in board().subjects)
    hidden = ff.score(
        first_channels([s.hidden_ecog for s in short_subjects]), short_subjects, segment="hidden"
    )
    for _ in range(2):
        board().submit("<raw>", first_channels)
    board().submit("arrays", predictions_scoring(0.9, short_subjects))
    lines = repr(board()).splitlines()
    assert "simulated" in lines[0] and len(lines) == 5 and lines[2].startswith("2. arrays")
    assert " ? " in next(line for line in lines if "<raw>" in line)
    assert f"{hidden.mean:.3f}" in next(
        line for line in repr(board().reveal()).splitlines() if "<raw>" in line
    )
    board().submit("later", first_channels)
    assert repr(board()).count("after the reveal") == 1
    assert "<raw>" not in board()._repr_mimebundle_()["text/html"]


def test_data_with_no_hidden_segment_gives_up_half_its_test(tmp_path, short_subjects):
    subject = replace(short_subjects[0], hidden_ecog=None, hidden_glove=None)
    board = ff.LocalBoard(tmp_path / "board.json", [subject], rivals=[])
    assert len(board.subjects[0].test_ecog) == len(subject.test_ecog) // 2


def test_a_damaged_file_is_not_overwritten(tmp_path, short_subjects):
    (tmp_path / "board.json").write_text("{")
    with pytest.raises(ff.InputError, match="damaged"):
        ff.LocalBoard(tmp_path / "board.json", short_subjects)
    assert (tmp_path / "board.json").read_text() == "{"
