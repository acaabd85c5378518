package reports_test

import (
	"bytes"
	stdcsv "encoding/csv"
	stdjson "encoding/json"
	"encoding/xml"
	"io"
	"os/exec"
	"slices"
	"strings"
	"testing"
	"time"

	gosarif "github.com/owenrumney/go-sarif/v3/pkg/report/v210/sarif"
	"github.com/xuri/excelize/v2"

	"rulecheck/internal/audit/job"
	"rulecheck/internal/feed/profile"
	"rulecheck/internal/feed/source"
	"rulecheck/internal/testkit"
	"rulecheck/reference"
	"rulecheck/reports"
	"rulecheck/reports/csv"
	"rulecheck/reports/html"
	"rulecheck/reports/json"
	"rulecheck/reports/junit"
	"rulecheck/reports/markdown"
	"rulecheck/reports/pdf"
	"rulecheck/reports/sarif"
	"rulecheck/reports/text"
	"rulecheck/reports/xlsx"
)

type writer = func(io.Writer, *reports.Report) error

var writers = map[string]writer{
	"text": text.Write, "json": json.Write, "junit": junit.Write, "sarif": sarif.Write, "markdown": markdown.Write,
	"csv": csv.Write, "html": html.Write, "pdf": pdf.Write, "xlsx": xlsx.Write,
}

func check(t *testing.T, name, listing string, rules ...job.Rule) *reports.Report {
	t.Helper()
	j := job.Job{
		Inputs: []job.Input{{Source: source.Source{Name: name, Path: testkit.Write(t, "feed", listing)}, Role: profile.Listing}},
		Rules:  append(job.Builtin(), rules...), Now: time.Unix(1_700_000_000, 0), Tool: "test",
	}
	r, err := j.Run(t.Context(), nil)
	testkit.Must(t, err)
	return r
}

func fixture(t *testing.T, name string) string { return testkit.Read(t, testkit.Path(t, name)) }

// faulty has a waived expiry, 16 missing strikes and an unreadable row.
func faulty(t *testing.T) *reports.Report {
	waivers := job.Rule{File: reference.File{Name: "waivers.yaml", Data: []byte(fixture(t, "examples/waivers.yaml"))}, Kind: job.Waivers}
	return check(t, "feed.csv", fixture(t, "fixtures/faulty.csv")+"oops\n", waivers)
}

func clean(t *testing.T) *reports.Report {
	return check(t, "feed.csv", fixture(t, "fixtures/clean/listing.csv"))
}

const (
	markup  = `<script>alert(1)</script><img src=x onerror=alert(1)>]]>[a](http://example.invalid)|**b**`
	escapes = "\x1b[2J\x07\u009b\u202e\x01\uffff"
	formula = `+cmd|'/c calc'!a1` // A reader refuses a cell that starts with =.
)

// hostile has a vendor's worst in a term, an unreadable row and the file's name.
func hostile(t *testing.T) *reports.Report {
	return check(t, "@"+markup+escapes+"\xff.csv",
		"product,contract_month,exercise_style\n5M,2012-07,"+formula+"\n5M,2012-08,"+markup+escapes+"漢\n="+formula+escapes+"\n")
}

func render(t *testing.T, write writer, r *reports.Report) string {
	t.Helper()
	var b bytes.Buffer
	testkit.Must(t, write(&b, r))
	return b.String()
}

func TestTheSameInputsGiveTheSameBytes(t *testing.T) {
	first, second := faulty(t), faulty(t)
	for name, write := range writers {
		want := render(t, write, first)
		for range 10 { // One try often misses a dependence on map order.
			if render(t, write, second) != want {
				t.Errorf("two %s reports differ", name)
				break
			}
		}
	}
}

func TestJSONFitsItsSchemaAndReadsBack(t *testing.T) {
	validate := testkit.Schema[reports.Report](t, "reports/report.schema.json", "rulecheck report", false)
	for _, r := range []*reports.Report{clean(t), faulty(t), hostile(t)} {
		testkit.Must(t, validate(render(t, json.Write, r)))
	}
	var back reports.Report
	r := faulty(t)
	testkit.Must(t, stdjson.Unmarshal([]byte(render(t, json.Write, r)), &back))
	testkit.Equal(t, r, &back)
}

func TestTextLeadsWithTheVerdictAndGroups(t *testing.T) {
	got := render(t, text.Write, faulty(t))
	testkit.Contains(t, got[:strings.IndexByte(got, '\n')], "FAIL  17 errors in 190 rows, 1 waived · ", " 1 fails, 1 excused, ")
	testkit.Contains(t, got, "8 calls and 8 puts missing: -0.07 to 0.00 by 0.01", "feed.csv:124", "expiry-wrong (waived)", "Waived by market-data team", "feed.csv:192")
	testkit.Contains(t, render(t, text.WriteColour, faulty(t)), "\x1b[1;31mFAIL\x1b[0m")

	sparse := check(t, "feed.csv", "product,contract_month,expiry\n9T,2011-06,2011-05-27\n5M,2011-06,2011-05-31\n")
	for r, mostLines := range map[*reports.Report]int{clean(t): 24, sparse: 30} {
		if got := render(t, text.Write, r); strings.Count(got, "\n") > mostLines {
			t.Errorf("a clean run does not fit a screen:\n%s", got)
		}
	}
}

func TestJUnitHasACaseForEachClauseInScope(t *testing.T) {
	var suites struct {
		Tests    int `xml:"tests,attr"`
		Failures int `xml:"failures,attr"`
	}
	r := faulty(t)
	testkit.Must(t, xml.Unmarshal([]byte(render(t, junit.Write, r)), &suites))
	testkit.Equal(t, []int{9 + 10 + 10 + len(r.Evidence) + 1, 1 + 1}, []int{suites.Tests, suites.Failures}) // 9T, 5M and 5H; the unreadable row adds one.
	r.Unmet = []string{"902A.04"}
	testkit.Must(t, xml.Unmarshal([]byte(render(t, junit.Write, r)), &suites))
	testkit.Equal(t, 3, suites.Failures)
}

func TestSARIFValidates(t *testing.T) {
	for _, r := range []*reports.Report{clean(t), faulty(t), hostile(t)} {
		log, err := gosarif.FromString(render(t, sarif.Write, r))
		testkit.Must(t, err)
		testkit.Must(t, log.Validate())
		testkit.Equal(t, len(r.Findings)-r.Summary.Waived, len(log.Runs[0].Results))
	}
	testkit.Contains(t, render(t, sarif.Write, faulty(t)), `"startLine": 124`, "Waived by market-data team", "Not checked: Hours")
}

func TestVendorTextStaysText(t *testing.T) {
	r := hostile(t)
	for name, write := range writers {
		got := render(t, write, r)
		if name == "pdf" || name == "xlsx" {
			continue
		}
		if i := strings.IndexAny(got, "\x1b\x07\u009b\u202e\x01"); i >= 0 {
			t.Errorf("%s has a control character: %q", name, got[max(i-30, 0):i+1])
		}
		if slices.Contains([]string{"html", "markdown", "junit"}, name) && (strings.Contains(got, "<script>alert") || strings.Contains(got, "<img")) {
			t.Errorf("%s has the vendor's markup", name)
		}
	}
	testkit.Contains(t, render(t, markdown.Write, r), `\[a\](http:<!---->//example.invalid)\|\*\*b\*\*`)
	testkit.Must(t, xml.Unmarshal([]byte(render(t, junit.Write, r)), new(struct{})))

	rows, err := stdcsv.NewReader(strings.NewReader(render(t, csv.Write, r))).ReadAll()
	testkit.Must(t, err)
	if cells := slices.Concat(rows...); !slices.Contains(cells, "'"+formula) || slices.ContainsFunc(cells, func(c string) bool { return strings.IndexAny(c, "=@+") == 0 }) {
		t.Errorf("a formula is not disarmed: %q", cells)
	}
	testkit.Contains(t, render(t, csv.Write, faulty(t)), ",C,-0.07,")

	book, err := excelize.OpenReader(strings.NewReader(render(t, xlsx.Write, r)))
	testkit.Must(t, err)
	value, err := book.GetCellValue("Findings", "L3")
	testkit.Must(t, err)
	asFormula, err := book.GetCellFormula("Findings", "L3")
	testkit.Equal(t, []any{formula, "", nil}, []any{value, asFormula, err})
}

func TestThePDFsFirstPageIsAnAttestation(t *testing.T) {
	tool := testkit.Tool(t, "pdftotext")
	pages := func(r *reports.Report) []string {
		out, err := exec.CommandContext(t.Context(), tool, "-layout", testkit.Write(t, "r.pdf", render(t, pdf.Write, r)), "-").Output()
		testkit.Must(t, err)
		return strings.Split(string(out), "\f")
	}
	r := faulty(t)
	all := pages(r)
	testkit.Contains(t, all[0], "FAIL", "does not conform", "17 errors", "Likely cause", "190 rows in feed.csv", "Not checked", "Basis", "Reviewed by", "Signature")
	if strings.Contains(all[0], "--") {
		t.Errorf("the first page names a flag:\n%s", all[0])
	}
	testkit.Contains(t, strings.Join(all[1:], ""), "at the money", "8 calls and 8 puts", "market-data", "R6 At the money", r.Inputs[0].SHA256, r.RulesSHA256)
	testkit.Contains(t, strings.Join(pages(hostile(t)), ""), "<script>alert(1)", `\u6f22`)
}
