import os
import stat
import sys

import pytest

from foundry_planner._files.atomic import create_beside, replacing


def test_the_old_file_stands_until_the_new_one_is_whole(tmp_path):
    path = tmp_path / "plan.pdf"
    path.write_text("old")
    with replacing(path) as temporary:
        temporary.write_text("new")
        assert (path.read_text(), temporary.suffix) == ("old", ".pdf")
    assert path.read_text() == "new"
    assert list(tmp_path.iterdir()) == [path]


def test_a_failure_leaves_the_old_file_and_nothing_else(tmp_path):
    path = tmp_path / "plan.pdf"
    path.write_text("old")
    with pytest.raises(KeyboardInterrupt), replacing(path) as temporary:
        temporary.write_text("half")
        raise KeyboardInterrupt
    assert path.read_text() == "old"
    assert list(tmp_path.iterdir()) == [path]


@pytest.mark.skipif(sys.platform == "win32", reason="links and modes are POSIX")
def test_links_and_permissions_are_kept(tmp_path):
    real, link = tmp_path / "real", tmp_path / "link"
    real.write_text("old")
    real.chmod(0o640)
    link.symlink_to(real)
    with replacing(link) as temporary:
        temporary.write_text("new")
    assert link.is_symlink()
    assert (real.read_text(), stat.S_IMODE(real.stat().st_mode)) == ("new", 0o640)


@pytest.mark.skipif(sys.platform == "win32", reason="groups are POSIX")
def test_the_group_is_kept(tmp_path):
    groups = {os.getegid() + 1} if os.geteuid() == 0 else set(os.getgroups()) - {os.getegid()}
    if not groups:
        pytest.skip("this user has only one group")
    path, shared = tmp_path / "plan.pdf", min(groups)
    path.write_text("old")
    os.chown(path, -1, shared)
    with replacing(path) as temporary:
        temporary.write_text("new")
    assert path.stat().st_gid == shared


def test_what_a_killed_save_left_goes_with_the_next_but_a_running_one_is_left_alone(tmp_path):
    path, theirs = tmp_path / "plan.pdf", tmp_path / ".saving-tips.pdf"
    killed, running = create_beside(path), create_beside(path)
    theirs.touch()
    for old in (killed, theirs):
        os.utime(old, (1e9, 1e9))
    with replacing(path) as temporary:
        temporary.write_text("new")
    assert set(tmp_path.iterdir()) == {path, theirs, running}
