package summary

import (
	"context"
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"sync"

	"rulecheck/internal/audit/bundle"
	"rulecheck/internal/audit/signing"
	"rulecheck/internal/text/textenc"
	"rulecheck/reports"
)

// File is a report or a bundle to roll up.
type File struct {
	Path   string
	Vendor string // for a run that names none
	Named  bool   // by the user, and not merely found in a folder
}

// Find returns a file, or all the files under a folder.
func Find(path, vendor string) (files []File, err error) {
	info, err := os.Stat(path)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, fmt.Errorf("%s: no such file or folder; check the name and the current directory", path)
	} else if err != nil || !info.IsDir() {
		return []File{{path, vendor, true}}, err
	}
	err = fs.WalkDir(os.DirFS(path), ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			files = append(files, File{filepath.Join(path, filepath.FromSlash(name)), vendor, false})
		}
		return err
	})
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return files, nil
}

// loaded is a file as it was read. A rejected bundle has no report.
type loaded struct {
	Run
	report *reports.Report
	other  string // what the file is, if it is no run
	err    error
}

// readAll reads a few files at a time, and hands them over in order.
func readAll(ctx context.Context, files []File, key *signing.Key, take func(File, *loaded) error) error {
	for batch := range slices.Chunk(files, runtime.GOMAXPROCS(0)) {
		all := make([]loaded, len(batch))
		var readers sync.WaitGroup
		for i, file := range batch {
			readers.Go(func() { all[i].err = all[i].read(ctx, file, key) })
		}
		readers.Wait()
		if err := ctx.Err(); err != nil {
			return err
		}
		for i, file := range batch {
			err := all[i].err
			if err == nil {
				err = take(file, &all[i])
			}
			if err != nil {
				return fmt.Errorf("%s: %w", file.Path, err)
			}
		}
	}
	return nil
}

func (l *loaded) read(ctx context.Context, f File, key *signing.Key) error {
	l.File = f.Path
	extension := strings.ToLower(filepath.Ext(f.Path))
	if hidden := strings.HasPrefix(filepath.Base(f.Path), "."); !f.Named && (hidden || extension != ".json" && extension != ".zip") {
		l.other = "not named as a JSON report or a bundle"
		return nil
	}
	file, err := os.Open(f.Path)
	if err != nil {
		return err
	}
	defer file.Close()
	hash := sha256.New()
	content := io.TeeReader(file, hash)
	data, err := io.ReadAll(io.LimitReader(content, 2))
	if err != nil {
		return err
	}
	if string(data) == "PK" || extension == ".zip" {
		if _, err = io.Copy(io.Discard, content); err == nil {
			err = l.verify(ctx, key)
		}
	} else {
		var rest []byte
		if rest, err = io.ReadAll(content); err == nil {
			err = l.decode(append(data, rest...))
		}
	}
	if key != nil && l.Kind == "report" {
		l.other = "a JSON report, which is not signed as --key requires"
	}
	l.SHA256 = fmt.Sprintf("%x", hash.Sum(nil))
	return err
}

func (l *loaded) verify(ctx context.Context, key *signing.Key) error {
	result, err := bundle.Verify(ctx, l.File, key)
	if errors.Is(err, bundle.ErrNotABundle) {
		l.other = "a zip file that is not a bundle"
		return nil
	} else if err != nil {
		return err
	}
	l.Kind, l.Signer, l.Problems = "bundle", result.Signer, result.Problems
	switch {
	case result.Problems == nil && !lacksDeliveries(result.Stored):
		l.report = result.Stored
	case result.Problems == nil, result.Intact && result.OtherRelease: // Its files are whole, and today's checker knows more.
		l.report = result.Today
	}
	return nil
}

func (l *loaded) decode(data []byte) error {
	const remedy = `make one with "check --out report.json"`
	data = []byte(textenc.Document(data))
	var r reports.Report
	err := json.Unmarshal(data, &r)
	_, mismatch := errors.AsType[*json.UnmarshalTypeError](err)
	switch {
	case err != nil && (!mismatch || r.Kind == "check" && r.Version <= reports.Version):
		return fmt.Errorf("not a whole JSON report (%w); %s", err, remedy)
	case r.Kind == "summary":
		l.other = "a summary"
	case r.Kind == "conform":
		l.other = "a report on an engine, not on a feed"
	case r.Kind != "check":
		l.other = "JSON that is not a report"
	case r.Version != reports.Version:
		return fmt.Errorf("the report is of format version %d, and this release reads %d; use a newer rulecheck", r.Version, reports.Version)
	default:
		if problem := unsound(&r); problem != "" {
			return fmt.Errorf("not a report as rulecheck wrote it: %s; %s", problem, remedy)
		}
		l.Kind, l.report = "report", &r
	}
	return nil
}
