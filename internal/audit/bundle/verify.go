package bundle

import (
	"archive/zip"
	"bytes"
	"cmp"
	"context"
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"rulecheck/internal/audit/job"
	"rulecheck/internal/audit/signing"
	"rulecheck/internal/feed/profile"
	"rulecheck/internal/feed/source"
	"rulecheck/internal/scratch"
	"rulecheck/internal/stamp"
	"rulecheck/reference"
	"rulecheck/reports"
)

const (
	maxExpansion = 1000
	// maxInMemory bounds the entries that are not inputs.
	maxInMemory = 1 << 30
)

// Result is what Verify found. The bundle holds if there are no Problems.
type Result struct {
	Problems []string
	// Intact says that the hashes and signature hold and that the stored report
	// fits the manifest. Any problem is then a different result.
	Intact bool
	Files  int
	Signer string // the key's fingerprint, or empty if unsigned
	Stored *reports.Report

	// The rest is known only of a bundle that is intact.
	Today        *reports.Report // from running its check again
	OtherRelease bool            // made the bundle, so only the verdict must be the same
	Changes      []string        // between Stored and Today
	Replaced     []string        // the built-in chapters that a file of the user's replaced

	reports map[string]string // the entries that are reports, by SHA-256
}

// ErrNotABundle is the error for a sound zip file of some other kind.
var ErrNotABundle = errors.New(`it has no ` + manifestName + `, so it is not a bundle; make one with "check --bundle"`)

type verifier struct {
	Result
	manifest
	members map[string]*zip.File
	folder  string
	failure error // of this machine, such as a full disk; it says nothing of the bundle
}

func (v *verifier) fault(format string, args ...any) {
	v.Problems = append(v.Problems, fmt.Sprintf(format, args...))
}

// Verify checks a bundle's hashes and signature, and if they hold runs its check
// again. With a key, the bundle must be signed by it.
func Verify(ctx context.Context, path string, key *signing.Key) (*Result, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	archive, err := openZip(file)
	if err != nil {
		return nil, err
	}
	v := &verifier{Result: Result{reports: map[string]string{}}, members: map[string]*zip.File{}}
	if v.folder, err = scratch.Folder(); err != nil {
		return nil, err
	}
	defer scratch.Remove(v.folder)
	j, err := v.open(ctx, file, archive, key)
	if err := cmp.Or(ctx.Err(), v.failure, err); err != nil {
		return nil, err
	}
	v.Intact = v.Problems == nil
	if !v.Intact {
		return &v.Result, nil
	}
	if v.Today, err = j.Run(ctx, nil); err == nil {
		v.Replaced, err = replaced(j.Rules)
	}
	if err != nil {
		return nil, fmt.Errorf("the bundle is intact, and was made by rulecheck %s, but its check cannot be run again: %w", v.Tool, err)
	}
	// Builds with no version all call themselves devel; the format tells those apart,
	// as does the outcome, which the first two releases did not write.
	v.OtherRelease = v.Version < formatVersion || v.Tool != stamp.Version() || v.Stored.Outcome == nil
	v.compare()
	return &v.Result, nil
}

// open checks all that can be checked without running anything, and stops at the
// first stage with a problem.
func (v *verifier) open(ctx context.Context, file *os.File, archive *zip.Reader, key *signing.Key) (*job.Job, error) {
	v.index(archive)
	if err := v.readManifest(ctx, key); err != nil || v.Problems != nil {
		return nil, err
	}
	j, err := v.unpack(ctx)
	if err != nil || v.Problems != nil {
		return nil, err
	}
	if broken, err := sealBroken(file, archive.Comment); err != nil || broken {
		v.fault("%s: the zip file's own structure has changed, though its entries have not", filepath.Base(file.Name()))
		return nil, err
	}
	v.checkBuiltins(j.Rules)
	v.checkReportFits(j)
	return j, nil
}

func cannotUnpack(err error) error {
	return fmt.Errorf("it cannot be unpacked, so nothing is known of it: %w", scratch.Explain(err))
}

func openZip(file *os.File) (*zip.Reader, error) {
	info, err := file.Stat()
	if err != nil {
		return nil, err
	}
	archive, err := zip.NewReader(file, info.Size())
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) {
		return nil, fmt.Errorf(`not a whole zip file (%w); a bundle is made by "check --bundle"`, err)
	}
	var total uint64
	for _, member := range archive.File {
		total += min(member.UncompressedSize64, 1<<50)
		if total/maxExpansion > uint64(info.Size()) {
			return nil, fmt.Errorf("%s expands beyond the limit of %d times the bundle's size; it is not as rulecheck wrote it", member.Name, maxExpansion)
		}
	}
	return archive, nil
}

func (v *verifier) index(archive *zip.Reader) {
	for _, member := range archive.File {
		switch name := strings.TrimSuffix(member.Name, "/"); {
		case !fs.ValidPath(name) || strings.ContainsAny(name, `\:`):
			v.fault("%s: the entry would escape the bundle's folder", member.Name)
		case v.members[name] != nil:
			v.fault("%s: the bundle has two entries with this name", name)
		case !member.FileInfo().IsDir() || member.UncompressedSize64 > 0:
			v.members[name] = member
		}
	}
}

// take copies an entry out, once, and reports whether it could.
func (v *verifier) take(ctx context.Context, name string, w io.Writer) bool {
	member := v.members[name]
	delete(v.members, name)
	if member == nil {
		v.fault("%s: the entry is missing", name)
		return false
	}
	r, err := member.Open()
	if _, inMemory := w.(*bytes.Buffer); err == nil && inMemory && member.UncompressedSize64 > maxInMemory {
		err = errors.New("it is over the limit of 1 GiB")
	} else if err == nil {
		err = errors.Join(copyUntil(ctx, w, r), r.Close())
	}
	if system, ok := errors.AsType[*fs.PathError](err); ok && system.Op == "write" {
		v.failure = cannotUnpack(err)
	} else if ok {
		v.failure = err
	} else if err != nil {
		v.fault("%s: the entry has changed or cannot be read (%v)", name, err)
	}
	return err == nil
}

func (v *verifier) readManifest(ctx context.Context, key *signing.Key) error {
	if v.members[manifestName] == nil && v.members[checksumName] == nil && v.Problems == nil {
		return ErrNotABundle
	}
	var data, checksum, envelope bytes.Buffer
	if !v.take(ctx, manifestName, &data) || !v.take(ctx, checksumName, &checksum) {
		return nil
	}
	if !bytes.Equal(checksum.Bytes(), checksumOf(data.Bytes())) {
		v.fault("%s: it does not match %s, so one of the two has changed", manifestName, checksumName)
		return nil
	}
	if err := json.Unmarshal(data.Bytes(), &v.manifest); err != nil || v.Version < 1 || v.Version > formatVersion {
		return fmt.Errorf("%s is not of a format version from 1 to %d; use a newer rulecheck", manifestName, formatVersion)
	}
	if v.manifest.Signer == "" {
		if key != nil {
			v.fault("%s: the bundle is unsigned, but a key was given", envelopeName)
		}
		return nil
	}
	signer, err := signing.ParseKey(manifestName, []byte(v.manifest.Signer))
	if err != nil {
		return err
	}
	v.Result.Signer = signer.Fingerprint()
	if key != nil && key.Fingerprint() != signer.Fingerprint() {
		v.fault("%s: the signature is by %s, not by the given key %s", envelopeName, signer.Fingerprint(), key.Fingerprint())
	}
	if v.take(ctx, envelopeName, &envelope) {
		if err := signer.CheckEnvelope(ctx, payloadType, envelope.Bytes(), data.Bytes()); err != nil {
			v.fault("%s: the signature does not hold for %s (%v)", envelopeName, manifestName, err)
		}
	}
	return nil
}

// unpack checks each entry's hash and rebuilds the job. Inputs go to files with
// names of its own, so no name in the bundle reaches the file system.
func (v *verifier) unpack(ctx context.Context) (j *job.Job, err error) {
	j = &job.Job{Settings: v.Settings, Tool: v.Tool, LeftOut: v.LeftOut}
	if j.Now, err = time.Parse(time.RFC3339, v.Generated); err != nil {
		return nil, fmt.Errorf("%s: %w", manifestName, err)
	}
	for i, e := range v.manifest.Files {
		if e.Kind == "input" {
			input := source.Source{Name: e.Name, Path: filepath.Join(v.folder, fmt.Sprint(i))}
			file, err := os.Create(input.Path)
			if err != nil {
				return nil, cannotUnpack(err)
			}
			hash := sha256.New()
			v.checkHash(e, v.take(ctx, e.Path, io.MultiWriter(file, hash)), hash.Sum(nil))
			if err := file.Close(); err != nil {
				return nil, cannotUnpack(err)
			}
			j.Inputs = append(j.Inputs, job.Input{Source: input, Role: profile.RoleNamed(e.Role)})
			continue
		}
		var data bytes.Buffer
		if e.Path != "" {
			taken := v.take(ctx, e.Path, &data)
			sum := sha256.Sum256(data.Bytes())
			v.checkHash(e, taken, sum[:])
		}
		if e.Kind == "report" {
			v.reports[e.SHA256] = e.Path
		}
		if e.Kind != "report" {
			j.Rules = append(j.Rules, job.Rule{File: reference.File{Name: e.Name, Data: data.Bytes()}, Kind: e.Kind, Role: profile.RoleNamed(e.Role)})
		} else if e.Path == reportName && json.Unmarshal(data.Bytes(), &v.Stored) != nil {
			v.Stored = nil
		}
	}
	for _, name := range slices.Sorted(maps.Keys(v.members)) {
		v.fault("%s: the entry is not in the manifest", name)
	}
	if v.Problems == nil && (v.Stored == nil || len(j.Inputs) == 0) {
		v.fault("%s: the bundle lacks its report or its inputs", manifestName)
	}
	return j, nil
}

func (v *verifier) checkHash(e entry, taken bool, sum []byte) {
	v.Result.Files++
	if taken && fmt.Sprintf("%x", sum) != e.SHA256 {
		v.fault("%s: its SHA-256 is not the one in the manifest, so it has changed", strings.TrimSuffix(e.Path+" ("+e.Name+")", " ()"))
	}
}
