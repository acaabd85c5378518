package reports

// Extent is how much of a clause was checked.
type Extent string

// The extents.
const (
	InFull       Extent = "in-full"
	InPart       Extent = "in-part"
	NotAtAll     Extent = "not-checked"
	DoesNotApply Extent = "not-applicable"
)

// ClauseDays is how a clause was covered on each of its product's days from one date to another.
type ClauseDays struct {
	From     string `json:"from"`
	To       string `json:"to"`
	Checked  Extent `json:"checked" enum:"in-full,in-part,not-checked,not-applicable"`
	MayApply bool   `json:"may_apply,omitempty" doc:"It could not be told whether some further rows fall under the clause."`
}
