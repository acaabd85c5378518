package reports

// Evidence is the outcome for one source of evidence that is not a clause: the
// listing's own shape, the previous delivery, or another listing of the same day.
// It never makes a clause count as checked.
type Evidence struct {
	Source   string   `json:"source" enum:"shape,previous,against"`
	Title    string   `json:"title"`
	Status   Status   `json:"status" enum:"pass,fail,waived,not-checked"`
	Date     string   `json:"date,omitempty" doc:"The previous delivery's latest trade date, if it has one."`
	Partial  bool     `json:"partial,omitempty" doc:"True if this evidence covered only part of the feed."`
	Rows     int      `json:"rows_covered" doc:"The number of the feed's rows that were checked against this evidence."`
	Products []string `json:"products,omitempty" doc:"The products of those rows."`
	Errors   int      `json:"errors,omitempty"`
	Warnings int      `json:"warnings,omitempty"`

	NotCovered []Uncovered `json:"not_covered,omitempty"`
	Remarks    []string    `json:"remarks,omitempty"`
}

// Uncovered is a part of the feed that a source of evidence did not cover in full.
type Uncovered struct {
	Reason   string   `json:"reason"`
	Needs    string   `json:"needs,omitempty" doc:"The columns or flags that would let this part of the feed be covered."`
	Products []string `json:"products,omitempty"`
	Rows     int      `json:"rows,omitempty"`
}
