//go:build unix

package stdlib

import "golang.org/x/sys/unix"

func accessible(path string, mode uint32) bool { return unix.Access(path, mode) == nil }

func detailsOf(path string, followLink bool) fileDetails {
	stat := unix.Lstat
	if followLink {
		stat = unix.Stat
	}
	var s unix.Stat_t
	if stat(path, &s) != nil {
		return fileDetails{user: -1, group: -1}
	}
	accessed, _ := s.Atim.Unix()
	changed, _ := s.Ctim.Unix()
	return fileDetails{
		accessed: accessed, changed: changed,
		device: int64(s.Dev), inode: int64(s.Ino), links: int64(s.Nlink),
		user: int64(s.Uid), group: int64(s.Gid), unixMode: int64(s.Mode),
	}
}
