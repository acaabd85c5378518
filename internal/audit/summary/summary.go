// Package summary rolls the reports of many runs up into one account of a
// period, with vendors side by side.
package summary

import (
	"io"

	"rulecheck/internal/text/safetext"
	"rulecheck/internal/view"
	"rulecheck/reports"
)

// Version is the format version of a Summary.
const Version = 1

// Summary is a period, as schemas/summary.schema.json describes it.
type Summary struct {
	Version      int             `json:"version" min:"1" max:"1"`
	Kind         string          `json:"kind" enum:"summary"`
	Verdict      reports.Verdict `json:"verdict" enum:"pass,fail" doc:"It fails for a gap, a failing day, a day with nothing checked, a failing run with no date, or a bundle that does not verify."`
	Headline     string          `json:"headline,omitempty" enum:"PASS,PASS IN PART,FAIL" doc:"PASS IN PART is a verdict of pass, with some day, product or comparison that was not checked in full and clean."`
	Tool         string          `json:"tool_version"`
	Generated    string          `json:"generated" doc:"The time at which this was made, in RFC 3339 form. The environment variable SOURCE_DATE_EPOCH overrides the clock."`
	Preparer     string          `json:"preparer,omitempty"`
	From         string          `json:"from" doc:"The first day of the period. It is empty if no period was given and no run has a date."`
	To           string          `json:"to"`
	BusinessDays int             `json:"business_days"`

	PeriodGiven   bool     `json:"period_given,omitempty" doc:"True if the period was given with --period. Otherwise the period is inferred from the runs."`
	Basis         string   `json:"basis,omitempty" doc:"What the result rests on, in a paragraph."`
	Rejected      []string `json:"clauses_rejected,omitempty" doc:"The clauses that are rejected in the latest run that had a ledger."`
	Stale         []string `json:"clauses_stale,omitempty" doc:"The clauses whose sign-off is stale in the latest run that had a ledger."`
	LesserTerms   string   `json:"lesser_terms,omitempty" doc:"In words, the topics that some run passed only on a lesser term."`
	OtherProducts string   `json:"other_products,omitempty" doc:"In words, the rows that the runs skipped, and what would check them."`

	AlsoLeftOut []string `json:"also_left_out,omitempty" doc:"In words, what some run left out besides clauses: the rules for a product with no chapter, or part of a comparison with another file."`

	Calendars   []CalendarFile       `json:"calendars,omitempty" doc:"The files given with --calendar."`
	Closed      []ClosedDay          `json:"days_closed,omitempty" doc:"The business days that the files given with --calendar take out of the period."`
	Opened      []string             `json:"days_opened,omitempty" doc:"The business days that the files given with --calendar add to the period."`
	Resolutions []reports.Resolution `json:"resolutions,omitempty" doc:"The resolutions that any run in the period applied."`

	Notes      []string    `json:"notes,omitempty" doc:"What a reader must know to weigh the verdict."`
	Vendors    []Vendor    `json:"vendors"`
	Scorecard  *Scorecard  `json:"scorecard,omitempty" doc:"The comparison of the vendors. It is present if there are two or more vendors."`
	Shared     []Shared    `json:"shared_faults,omitempty" doc:"Faults that several vendors had on the same day."`
	SameInputs []SameInput `json:"same_inputs,omitempty" doc:"Files that were checked as those of more than one vendor."`
	Runs       []Run       `json:"runs"`
	LeftOut    []LeftOut   `json:"left_out,omitempty" doc:"Files in the folders that are neither a feed's JSON report nor a bundle."`
}

// CalendarFile is a calendar of the user's.
type CalendarFile struct {
	File   string `json:"file"`
	SHA256 string `json:"sha256"`
}

// ClosedDay is a standard business day that such a calendar closes.
type ClosedDay struct {
	Date   string `json:"date"`
	Reason string `json:"reason"`
}

// Vendor is one vendor's period. Each day counts once, by its worst product.
type Vendor struct {
	Name          string            `json:"name" doc:"The vendor's name. It is empty for the runs that name no vendor."`
	Products      []string          `json:"products"`
	NotSent       []string          `json:"products_not_sent,omitempty" doc:"The products that any vendor has, but for which this vendor has no rows in the period."`
	Passed        int               `json:"days_passed" doc:"The number of days on which every clause was checked and there was no finding."`
	InPart        int               `json:"days_passed_in_part" doc:"The number of days that passed, but had a clause that was not checked in full, a warning or a waived fault."`
	Failed        int               `json:"days_failed" doc:"The number of days on which some product failed."`
	Gaps          int               `json:"days_with_gaps" doc:"The number of days with no failure on which a product had no rows, or had nothing checked."`
	Unlisted      int               `json:"findings_not_listed,omitempty" doc:"Findings that the runs count but do not list, so that faults lacks them."`
	LeftOut       []string          `json:"clauses_left_out,omitempty" doc:"The clauses that were not checked in full on some day that had rows."`
	LeftOutTopics string            `json:"topics_left_out,omitempty" doc:"The topics of clauses_left_out, in words."`
	Grid          []view.ProductDay `json:"grid" doc:"Each product on each business day, and on any closed day that has rows."`
	Faults        []Fault           `json:"faults"`
}

// Subject is what a fault is about, as it was first seen.
type Subject struct {
	Code          string   `json:"code"`
	Clause        string   `json:"clause"`
	Evidence      string   `json:"evidence,omitempty" enum:"shape" doc:"Set for a fault of the listing's own shape."`
	Product       string   `json:"product"`
	ContractMonth string   `json:"contract_month"`
	Contract      string   `json:"contract" doc:"The contract at fault, in words."`
	Calls         []string `json:"calls,omitempty" doc:"The strikes of the calls that are at fault."`
	Puts          []string `json:"puts,omitempty"`
	Field         string   `json:"field,omitempty"`
	Message       string   `json:"message"`
	RestsOn       string   `json:"rests_on,omitempty"`
}

// Span is when a fault stood. It is empty for a fault of a run with no date.
type Span struct {
	FirstSeen    string   `json:"first_seen"`
	LastSeen     string   `json:"last_seen"`
	DaysAffected int      `json:"days_affected"`
	Dates        []string `json:"dates,omitempty"`
	Uneven       bool     `json:"uneven,omitempty" doc:"Not every strike was at fault on each of the dates."`
	Assumed      bool     `json:"dates_assumed,omitempty" doc:"A run did not give the days, so these are all that it may have stood on."`
}

// Status says whether a fault still stands.
type Status string

// The statuses of a fault.
const (
	Open         Status = "open"
	NotRechecked Status = "not-rechecked"
	Closed       Status = "closed"
)

// Ending says why a closed fault stopped.
type Ending string

// The endings of a fault.
const (
	Corrected Ending = "corrected"
	Expired   Ending = "expired"
)

// Fault is one fault of one vendor, however many days it stood.
type Fault struct {
	Subject
	Span
	State  string `json:"state" enum:"error,warning,waived,known" doc:"The state of the fault when it was last seen."`
	Status Status `json:"status" enum:"open,not-rechecked,closed" doc:"Closed if a later run could have listed it and did not; open if no run is later."`
	Open   bool   `json:"open" doc:"True if the fault is not known to be closed."`

	Ending Ending `json:"ending,omitempty" enum:"corrected,expired" doc:"Of a closed fault: a later delivery was right, or the fault stood until its month expired. A faulty trade is neither."`
}

// Shared is a fault of several vendors, over the days on which at least two had it.
type Shared struct {
	Subject
	Span
	Vendors []string `json:"vendors"`
}

// Scorecard compares vendors on the clause-days that all had checked in full.
// A clause-day is one clause on one day.
type Scorecard struct {
	Days        int           `json:"days"`
	ClauseDays  int           `json:"clause_days"`
	Scores      []Score       `json:"scores" doc:"In the order of vendors."`
	Clauses     []ClauseScore `json:"clauses"`
	NotCompared []string      `json:"clauses_not_compared,omitempty" doc:"The clauses that were checked for some vendor, but on no day in full for all vendors."`
}

// Score is a vendor's errors, waived or not, on the compared clause-days.
type Score struct {
	Vendor           string `json:"vendor"`
	FaultyDays       int    `json:"faulty_days"`
	FaultyClauseDays int    `json:"faulty_clause_days"`
	Assumed          int    `json:"assumed_faulty,omitempty" doc:"Those of them that may be clean: an earlier release's report counts errors that it does not place."`
}

// ClauseScore is one clause of a Scorecard.
type ClauseScore struct {
	Clause     string `json:"clause"`
	Title      string `json:"title"`
	Days       int    `json:"days"`
	FaultyDays []int  `json:"faulty_days" doc:"In the order of vendors."`
}

// Run is a report or a bundle that was read.
type Run struct {
	File     string          `json:"file"`
	SHA256   string          `json:"sha256"`
	Kind     string          `json:"kind" enum:"report,bundle"`
	Vendor   string          `json:"vendor"`
	From     string          `json:"from" doc:"The run's first trade date, whether or not it is in the period."`
	To       string          `json:"to"`
	Verdict  reports.Verdict `json:"verdict,omitempty" enum:"pass,fail"`
	Headline string          `json:"headline,omitempty" enum:"PASS,PASS IN PART,FAIL"`
	Tool     string          `json:"tool_version,omitempty"`
	Use      string          `json:"use" enum:"counted,outside-period,undated,rejected"`
	Signer   string          `json:"signer,omitempty" doc:"The fingerprint of a bundle's key."`
	Problems []string        `json:"problems,omitempty" doc:"Why a bundle does not verify."`
}

// The uses of a Run.
const (
	counted       = "counted"
	outsidePeriod = "outside-period"
	undated       = "undated"
	rejected      = "rejected"
)

// LeftOut is a file that was passed over.
type LeftOut struct {
	File   string `json:"file"`
	Reason string `json:"reason"`
}

// WriteJSON writes all of a summary.
func WriteJSON(w io.Writer, s *Summary) error { return safetext.WriteJSON(w, s) }
