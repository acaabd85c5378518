package bundle_test

import (
	"archive/zip"
	"bytes"
	"crypto/sha256"
	"fmt"
	"io"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp/cmpopts"

	"rulecheck/internal/audit/bundle"
	"rulecheck/internal/audit/job"
	"rulecheck/internal/audit/signing"
	"rulecheck/internal/feed/profile"
	"rulecheck/internal/feed/source"
	"rulecheck/internal/testkit"
	"rulecheck/reference"
	"rulecheck/reports"
)

func newKeys(t *testing.T) (private, public *signing.Key) {
	t.Helper()
	privatePEM, publicPEM, err := signing.NewKeyPair()
	testkit.Must(t, err)
	private, err = signing.ParseKey("private", privatePEM)
	testkit.Must(t, err)
	public, err = signing.ParseKey("public", publicPEM)
	testkit.Must(t, err)
	return private, public
}

// newJob's waiver has long expired, and its input's name tries to escape.
func newJob(t *testing.T) *job.Job {
	t.Helper()
	waivers := strings.Replace(testkit.Read(t, testkit.Path(t, "examples/waivers.yaml")), "2199", "2020", 1)
	return &job.Job{
		Inputs: []job.Input{{Source: source.Source{Name: `../../..\feed.csv`, Path: testkit.Path(t, "fixtures/faulty.csv")}, Role: profile.Listing}},
		Rules: append(job.Builtin(), job.Rule{File: reference.File{Name: "w.yaml", Data: []byte(waivers)}, Kind: job.Waivers},
			job.Rule{File: reference.File{Name: "native"}, Kind: job.Profile, Role: profile.Listing}),
		Now: time.Date(2020, 1, 1, 0, 0, 0, 0, time.UTC), Tool: "devel",
	}
}

func newBundle(t *testing.T, key *signing.Key, changes ...func(*job.Job)) string {
	t.Helper()
	j := newJob(t)
	for _, change := range changes {
		change(j)
	}
	r, err := j.Run(t.Context(), nil)
	testkit.Must(t, err)
	return write(t, j, r, key)
}

func write(t *testing.T, j *job.Job, r *reports.Report, key *signing.Key) string {
	t.Helper()
	file, err := os.Create(filepath.Join(t.TempDir(), "audit.zip"))
	testkit.Must(t, err)
	testkit.Must(t, bundle.Write(t.Context(), file, j, r, key))
	testkit.Must(t, file.Close())
	return file.Name()
}

func entries(t *testing.T, path string) map[string][]byte {
	t.Helper()
	archive, err := zip.OpenReader(path)
	testkit.Must(t, err)
	defer archive.Close()
	all := map[string][]byte{}
	for _, member := range archive.File {
		r, err := member.Open()
		testkit.Must(t, err)
		all[member.Name], err = io.ReadAll(r)
		testkit.Must(t, err)
	}
	return all
}

func rezip(t *testing.T, all map[string][]byte) string {
	t.Helper()
	var b bytes.Buffer
	archive := zip.NewWriter(&b)
	for name, data := range all {
		w, err := archive.Create(name)
		testkit.Must(t, err)
		_, err = w.Write(data)
		testkit.Must(t, err)
	}
	testkit.Must(t, archive.Close())
	return testkit.Write(t, "again.zip", b.String())
}

func verify(t *testing.T, path string, key *signing.Key) *bundle.Result {
	t.Helper()
	result, err := bundle.Verify(t.Context(), path, key)
	testkit.Must(t, err)
	return result
}

func problems(t *testing.T, path string, key *signing.Key) string {
	t.Helper()
	return strings.Join(verify(t, path, key).Problems, "\n")
}

func TestABundleVerifiesAsOfItsOwnTime(t *testing.T) {
	path := newBundle(t, nil)
	result := verify(t, path, nil)
	testkit.Equal(t, []any{0, "", reports.Fails, 1}, []any{len(result.Problems), result.Signer, result.Stored.Verdict, result.Stored.Summary.Waived})
	testkit.Equal(t, "", problems(t, rezip(t, entries(t, path)), nil))
	if testkit.Read(t, path) != testkit.Read(t, newBundle(t, nil)) {
		t.Error("the same job gives other bytes")
	}
	for name := range entries(t, path) {
		if !filepath.IsLocal(name) || strings.Contains(name, "..") {
			t.Errorf("%q can escape", name)
		}
	}
}

func TestOneChangedByteFailsByName(t *testing.T) {
	private, _ := newKeys(t)
	path := newBundle(t, private)
	for _, name := range slices.Sorted(maps.Keys(entries(t, path))) {
		for _, fraction := range []int{0, 50, 99} {
			all := entries(t, path)
			all[name][len(all[name])*fraction/100] ^= 1
			testkit.Contains(t, problems(t, rezip(t, all), nil), name)
		}
		all := entries(t, path)
		delete(all, name)
		testkit.Contains(t, problems(t, rezip(t, all), nil), name)
	}
	whole := []byte(testkit.Read(t, path))
	for at := len(whole) - 1; at >= 0; at -= 1 + (len(whole)-at)/10 {
		changed := bytes.Clone(whole)
		changed[at] ^= 1
		if result, err := bundle.Verify(t.Context(), testkit.Write(t, "changed.zip", string(changed)), nil); err == nil && result.Problems == nil {
			t.Errorf("a change to byte %d of %d goes unseen", at, len(whole))
		}
	}
}

func TestAddedEntriesFail(t *testing.T) {
	for name, want := range map[string]string{"extra.txt": "not in the manifest", "../escaped": "would escape", "/escaped": "would escape"} {
		all := entries(t, newBundle(t, nil))
		all[name] = []byte("x")
		testkit.Contains(t, problems(t, rezip(t, all), nil), name, want)
	}
}

// forge makes replacements in an entry, and mends every hash.
func forge(t *testing.T, all map[string][]byte, name string, pairs ...string) map[string][]byte {
	t.Helper()
	hash := func(name string) string { return fmt.Sprintf("%x", sha256.Sum256(all[name])) }
	before := hash(name)
	for pair := range slices.Chunk(pairs, 2) {
		testkit.Contains(t, string(all[name]), pair[0])
		all[name] = bytes.Replace(all[name], []byte(pair[0]), []byte(pair[1]), 1)
	}
	switch name {
	case "manifest.sha256":
		return all
	case "manifest.json":
		return forge(t, all, "manifest.sha256", before, hash(name))
	}
	return forge(t, all, "manifest.json", before, hash(name))
}

const report = "reports/report.json"

func TestAForgedReportFails(t *testing.T) {
	path := newBundle(t, nil)
	s := verify(t, path, nil).Stored.Summary
	count := func(key string, n int) string { return fmt.Sprintf("%q: %d", key, n) }
	for want, pairs := range map[string][]string{
		"its verdict is a pass":               {`"verdict": "fail"`, `"verdict": "pass"`},
		"its summary does not add up":         {count("errors", s.Errors), count("errors", 1)},
		"counts of findings and rows":         {count("rows", s.Rows), count("rows", 1e6)},
		"summary's waived findings: stored 2": {count("errors", s.Errors), count("errors", s.Errors-1), count("waived", 1), count("waived", 2)},
		"stored pass, today fail":             {`"status": "fail"`, `"status": "pass"`},
		"its time or tool version":            {`"generated": "2020`, `"generated": "2019`},
		"its vendor":                          {`"fail_on"`, `"vendor": "Another", "fail_on"`},
	} {
		testkit.Contains(t, problems(t, rezip(t, forge(t, entries(t, path), report, pairs...)), nil), want)
	}
	private, public := newKeys(t)
	forged := forge(t, entries(t, newBundle(t, private)), report, `"verdict": "fail"`, `"verdict": "pass"`)
	testkit.Contains(t, problems(t, rezip(t, forged), public), "the signature does not hold")
}

// tightened is the chapter 902A with another tick.
func tightened(name string) job.Rule {
	rule := job.Builtin()[0]
	rule.Name, rule.Data = name, bytes.Replace(rule.Data, []byte("tick: 0.01"), []byte("tick: 0.05"), 1)
	return rule
}

func TestAReplacedChapterIsNamed(t *testing.T) {
	result := verify(t, newBundle(t, nil, func(j *job.Job) { j.Rules = append(j.Rules, tightened("mine.yaml")) }), nil)
	testkit.Equal(t, []any{0, []string{"902A"}}, []any{len(result.Problems), result.Replaced})

	disguised := newBundle(t, nil, func(j *job.Job) { j.Rules[0] = tightened("built-in 902A.yaml") })
	testkit.Contains(t, problems(t, disguised, nil), "built-in 902A.yaml: the built-in chapter was replaced")
	renamed := newBundle(t, nil, func(j *job.Job) { j.Rules[0] = tightened("902A.yaml") })
	testkit.Contains(t, problems(t, renamed, nil), "built-in 902A.yaml: the built-in chapter was removed or replaced")
}

func TestLeftOutFilesAreTheSameAgain(t *testing.T) {
	result := verify(t, newBundle(t, nil, func(j *job.Job) { j.LeftOut = []string{"in/logo.png"} }), nil)
	testkit.Equal(t, result.Stored, result.Today, cmpopts.EquateEmpty())
}

// otherBundle holds the report that a checker with other ideas would have made.
func otherBundle(t *testing.T, tool string, change func(*reports.Report)) map[string][]byte {
	t.Helper()
	j := newJob(t)
	j.Tool = tool
	r, err := j.Run(t.Context(), nil)
	testkit.Must(t, err)
	change(r)
	return entries(t, write(t, j, r, nil))
}

func TestAnotherReleaseIsHeldOnlyToItsVerdict(t *testing.T) {
	coarser := func(r *reports.Report) { r.Findings, r.Clauses[0].Status = r.Findings[1:], reports.NotChecked }
	blind := func(r *reports.Report) {
		r.Verdict, r.Findings, r.Counts, r.Summary = reports.Conforms, nil, nil, reports.Summary{Rows: r.Summary.Rows}
	}
	formatOne := func(all map[string][]byte) map[string][]byte {
		return forge(t, all, "manifest.json", `"version": 2`, `"version": 1`)
	}
	for _, all := range []map[string][]byte{otherBundle(t, "v0.9.0", coarser), formatOne(otherBundle(t, "devel", coarser))} {
		result := verify(t, rezip(t, all), nil)
		testkit.Equal(t, []any{0, true}, []any{len(result.Problems), result.OtherRelease})
		testkit.Contains(t, strings.Join(result.Changes, "\n"), "clause 902A.01: stored not-checked, today", "stored none, today error")
	}
	testkit.Contains(t, problems(t, rezip(t, otherBundle(t, "devel", coarser)), nil), "clause 902A.01: stored not-checked")

	result := verify(t, rezip(t, otherBundle(t, "v0.9.0", blind)), nil)
	testkit.Equal(t, []any{true, reports.Fails}, []any{result.Intact, result.Today.Verdict})
	testkit.Contains(t, strings.Join(result.Problems, "\n"), "intact", "v0.9.0", "today's checker gives fail")
}

func TestSignatures(t *testing.T) {
	private, public := newKeys(t)
	_, stranger := newKeys(t)
	signed := newBundle(t, private)
	result := verify(t, signed, public)
	testkit.Equal(t, []any{0, public.Fingerprint()}, []any{len(result.Problems), result.Signer})
	testkit.Contains(t, problems(t, signed, stranger), "not by the given key")
	testkit.Contains(t, problems(t, newBundle(t, nil), public), "unsigned")
}

// The stored bundle holds a chapter, resolutions, a calendar, a profile, waivers,
// a baseline and a report, all in format version 1. It is never regenerated.
func TestFormatVersion1StillOpens(t *testing.T) {
	result := verify(t, "testdata/version-1.zip", nil)
	testkit.Equal(t, []any{0, 11}, []any{len(result.Problems), len(result.Stored.Rules)})
}

// The stored bundle is signed, and holds each kind of rule file, an optional chapter
// and what was owed. All is made up, and it is never regenerated. One wrong expiry
// is waived, and the baseline knows the other.
func TestFormatVersion2StillOpens(t *testing.T) {
	const path = "testdata/version-2.zip"
	key, err := signing.ParseKey("key", []byte(testkit.Read(t, testkit.Path(t, "cmd/rulecheck/testdata/release-1/test.pub"))))
	testkit.Must(t, err)
	result := verify(t, path, key)
	if result.Problems != nil {
		t.Fatal(result.Problems)
	}
	r := result.Today
	var kinds []string
	for _, rule := range r.Rules {
		kinds = append(kinds, rule.Kind)
	}
	testkit.Equal(t, []string{job.Chapter, job.Resolutions, job.Calendar, job.Waivers, job.Baseline, job.Ledger, job.Profile}, slices.Compact(kinds))
	testkit.Equal(t, []any{reports.Conforms, 5, 1, 1, "Made-up", []string{"9T", "5M"}},
		[]any{r.Verdict, r.Summary.Rows, r.Summary.Waived, r.Summary.Known, r.Settings.Vendor, r.Settings.Products})
	var signed []string // They may go stale as the features change, but stay on record.
	for _, c := range r.Clauses {
		if c.Review.By != "" {
			signed = append(signed, c.Clause+" by "+c.Review.By)
		}
	}
	testkit.Equal(t, []string{"902A.07 by A made-up desk", "520B.08 by A made-up desk"}, signed)
}

func TestALooseReportIsHeldToTheBundleOfAnyRelease(t *testing.T) {
	for _, path := range []string{newBundle(t, nil), "testdata/version-1.zip", "testdata/version-2.zip"} {
		result, all := verify(t, path, nil), entries(t, path)
		holds := func(data []byte) string {
			entry, err := result.Holds(bytes.NewReader(data))
			testkit.Must(t, err)
			return entry
		}
		for _, name := range []string{"reports/report.pdf", "reports/report.html"} {
			testkit.Equal(t, name, holds(all[name]))
			testkit.Equal(t, "", holds(append(all[name], ' ')))
		}
		testkit.Equal(t, "", holds(all["manifest.json"]))
	}
}

func TestAReportThatClaimsASignatureNeedsIt(t *testing.T) {
	private, _ := newKeys(t)
	claim := func(j *job.Job) { j.Bundle = bundle.Describe(private) }
	testkit.Equal(t, "", problems(t, newBundle(t, private, claim), nil))
	testkit.Contains(t, problems(t, newBundle(t, nil, claim), nil), "what it says of the bundle's signature is not so")
}
