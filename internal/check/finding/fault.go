package finding

import (
	"cmp"
	"strings"

	"rulecheck/internal/feed/value"
	"rulecheck/internal/readings"
	"rulecheck/reference"
	"rulecheck/reports"
)

// longestText bounds the vendor's text in a finding.
const longestText = 400

// Fault is a finding without its words, cheap enough to make for every row.
type Fault struct {
	Code    *Code
	Mild    bool // a warning, whatever the code's severity
	Product *reference.Product
	Topic   reference.Topic // empty for a fault of the feed itself
	Month   reference.ContractMonth
	Day     reference.Date
	Side    reference.Side
	Strike  *value.Value
	Field   string
	Actual  string
	At      Place
	Rows    int
	Days    []reference.Date // in order, for a fault that has no one Day

	// Evidence is the source that shows this fault, where its code has none.
	Evidence Source
	// Chapterless is the code of a product that has no chapter, and so no Product.
	Chapterless string

	// OwnRow says that the option has a row in the listing that starts at At,
	// and that the finding should point there.
	OwnRow bool

	// The ledger sets these.
	rank   int // what fails the run is listed before what does not
	order  int // of the product
	waiver int
	known  bool
}

// Words explain a fault to a reader.
type Words struct {
	Expected, Message string
	Working           []string
	RestsOn           Basis
	Source            string      // the row's text, if it is at hand
	Reading           readings.ID // one that only these words rely on
}

// Basis is where the fact behind an expected value came from.
type Basis string

// The bases. The zero Basis is for a fault that needs no such fact.
const (
	ByRules      Basis = "rules"
	ByAssumption Basis = "assumption"
	ByResolution Basis = "resolution"
	BySeparate   Basis = "separate-input"
	ByFeed       Basis = "feed"
)

// Entry is a fault that may be listed.
type Entry struct {
	Fault
	Words
}

func (f *Fault) severity() reports.Severity {
	if f.Mild {
		return reports.Warning
	}
	return f.Code.Severity
}

func (f *Fault) ofWholeFile() bool { return f.Day == 0 && f.productCode() == "" && f.Month == 0 }

func (f *Fault) source() Source { return cmp.Or(f.Evidence, f.Code.Evidence) }

func (f *Fault) productCode() string {
	if f.Product == nil {
		return f.Chapterless
	}
	return f.Product.Code
}

func (f *Fault) clause() string {
	if f.Topic == "" {
		return ""
	}
	return f.Product.Clause(f.Topic)
}

// compare orders by content before place, so that which findings are listed
// does not depend on the order of the rows.
func (f *Fault) compare(o *Fault) int {
	if f.rank != o.rank {
		return f.rank - o.rank
	}
	if f.Day != o.Day {
		return int(f.Day - o.Day)
	}
	if c := cmp.Or(f.order-o.order, strings.Compare(f.Chapterless, o.Chapterless), int(f.Month-o.Month)); c != 0 {
		return c
	}
	if f.Product != o.Product { // They are weeklies of one family.
		return strings.Compare(f.productCode(), o.productCode())
	}
	if f.Side != o.Side {
		return cmp.Compare(f.Side, o.Side)
	}
	if f.Strike != nil && o.Strike != nil && f.Strike.Hash != o.Strike.Hash {
		return f.Strike.Number.Cmp(o.Strike.Number)
	}
	return cmp.Or(strings.Compare(f.Strike.String(), o.Strike.String()), strings.Compare(f.Field, o.Field), strings.Compare(f.Actual, o.Actual), f.At.Compare(o.At))
}

// identity holds the fields that make a finding the same in another report.
func (f *Fault) identity() reports.Finding {
	return reports.Finding{
		Code: f.Code.Name, Clause: f.clause(), Product: f.productCode(), ContractMonth: f.Month.String(), TradeDate: f.Day.String(),
		PutCall: string(f.Side), Strike: f.Strike.String(), Field: f.Field, Actual: shorten(f.Actual), Severity: f.severity(),
		Evidence: string(f.source()),
	}
}

func (e *Entry) finding() reports.Finding {
	f := e.identity()
	f.File, f.Line, f.Rows = e.At.File.Name, int(e.At.Line), e.Rows
	if e.Product != nil && e.Product.IsWeekly() {
		f.Family = e.Product.Family().Code
	}
	f.Expected, f.Message, f.Working = e.Expected, shorten(e.Message), e.Working
	f.Source, f.Waiver, f.Known = shorten(e.Source), e.waiver, e.known
	days := e.Days
	f.RestsOn = string(e.RestsOn)
	if e.ofWholeFile() {
		days = e.At.File.Days
	}
	for _, day := range days {
		f.Days = append(f.Days, day.String())
	}
	return f
}

func shorten(text string) string {
	if len(text) <= longestText {
		return text
	}
	return strings.ToValidUTF8(text[:longestText], "") + "…"
}
