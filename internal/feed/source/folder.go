package source

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
)

// folder returns the feeds at any depth in a folder.
func (f *Finder) folder(root string) ([]Source, error) {
	f.Folders = append(f.Folders, root)
	top, partition := deltaTableAbove(root)
	starts := []string{"."}
	if partition != "" {
		starts = []string{deltaLogFolder, path.Clean(partition)}
	}
	var members []member
	for _, start := range starts {
		found, err := f.walk(top, start)
		if err != nil {
			return nil, named(root, err)
		}
		members = append(members, found...)
	}
	feeds, leftOut, err := findFeeds(members, partition)
	if err == nil && len(feeds) == 0 {
		err = errors.New("the folder holds no feed; check the name")
	}
	if err != nil {
		return nil, named(root, err)
	}
	for _, relative := range leftOut {
		f.LeftOut = append(f.LeftOut, filepath.Join(top, filepath.FromSlash(relative)))
	}
	var sources []Source
	for _, m := range feeds {
		sources = append(sources, m.file.source)
	}
	return sources, nil
}

// refuseStaleDeltaFile is for a file that is named by itself, as by table/*.parquet.
func (f *Finder) refuseStaleDeltaFile(name string) error {
	top, partition := deltaTableAbove(filepath.Dir(name))
	if _, err := os.Stat(filepath.Join(top, deltaLogFolder)); err != nil {
		return nil //nolint:nilerr // With no log, it is no table's file.
	}
	relative := partition + filepath.Base(name)
	if !new(deltaLog).mayHaveWritten(relative) {
		return nil
	}
	present, err := f.presentDeltaFiles(top)
	if err == nil && !slices.Contains(present, relative) {
		return errDeltaStale
	}
	return err
}

// presentDeltaFiles reads a table's log once, however many of its files are named.
func (f *Finder) presentDeltaFiles(top string) (present []string, err error) {
	if known, isKnown := f.deltaFiles[top]; isKnown {
		return known, nil
	}
	members, err := new(Finder).walk(top, deltaLogFolder)
	if err != nil {
		return nil, err
	}
	for _, log := range findDeltaLogs(members) {
		present, err = log.presentFiles(membersByPath(members))
		if err != nil {
			return nil, err
		}
	}
	if f.deltaFiles == nil {
		f.deltaFiles = map[string][]string{}
	}
	f.deltaFiles[top] = present
	return present, nil
}

// deltaTableAbove finds the table of which a folder such as date=2025-11-17 is a
// partition, and the folder's path in it, with a final slash. For any other
// folder, it returns the folder and no path.
func deltaTableAbove(folder string) (top, partition string) {
	absolute, _ := filepath.Abs(folder) // Without one, no name is a partition's.
	for top = folder; strings.Contains(filepath.Base(absolute), "="); absolute = filepath.Dir(absolute) {
		partition = filepath.Base(absolute) + "/" + partition
		top = filepath.Join(top, "..")
		if _, err := os.Stat(filepath.Join(top, deltaLogFolder)); err == nil {
			return top, partition
		}
	}
	return folder, ""
}

// walk lists the files in a folder below top. It does not go into a folder that
// travels with feeds, such as .git.
func (f *Finder) walk(top, start string) (members []member, err error) {
	err = fs.WalkDir(os.DirFS(top), start, func(relative string, entry fs.DirEntry, err error) error {
		if err != nil || relative == "." {
			return err
		}
		name := filepath.Join(top, filepath.FromSlash(relative))
		isNeedless := isCompanion(relative) && !isInLakeLog(relative)
		if entry.IsDir() {
			if !isNeedless {
				return nil
			}
			f.LeftOut = append(f.LeftOut, name)
			return fs.SkipDir
		}
		info, err := os.Stat(name)
		switch {
		case err == nil && info.Mode().IsRegular():
			members = append(members, member{relative, onDisk(Source{name, name}, info)})
		case isNeedless:
			f.LeftOut = append(f.LeftOut, name)
		default:
			return fmt.Errorf("%s is not an ordinary file; name it directly, or move it out of the folder", relative)
		}
		return nil
	})
	return members, err
}
