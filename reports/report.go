// Package reports is the model of a result, as the JSON report has it. Each
// subpackage writes it in one format. Nothing here knows a rule.
package reports

// Version is the format version of a Report.
const Version = 1

// Verdict is the outcome of a run.
type Verdict string

// Status is the outcome for one clause.
type Status string

// Severity is how grave a finding is.
type Severity string

// The verdicts, statuses and severities.
const (
	Conforms Verdict = "pass"
	Fails    Verdict = "fail"

	Pass       Status = "pass"
	Fail       Status = "fail"
	Waived     Status = "waived"
	NotChecked Status = "not-checked"

	Error   Severity = "error"
	Warning Severity = "warning"
)

// Report is the result of checking feeds, or of running the features.
type Report struct {
	Version   int      `json:"version" min:"1" max:"1"`
	Kind      string   `json:"kind" enum:"check,conform" doc:"The kind of report. In a report of the conform command, each row that is counted is a scenario."`
	Verdict   Verdict  `json:"verdict" enum:"pass,fail"`
	Outcome   *Outcome `json:"outcome,omitempty" doc:"What the first page says. Reports of the first two releases lack it."`
	Tool      string   `json:"tool_version"`
	Generated string   `json:"generated" doc:"The time at which this was made, in RFC 3339 form. The environment variable SOURCE_DATE_EPOCH overrides the clock."`
	Summary   Summary  `json:"summary"`
	Settings  Settings `json:"settings"`

	Inputs      []Input    `json:"inputs"`
	Rules       []RuleFile `json:"rules"`
	RulesSHA256 string     `json:"rules_sha256" doc:"The SHA-256 of a text that has one line for each file of rules, in order. Each line has the form 'SHA256 KIND'."`

	Chapters []Chapter      `json:"chapters,omitempty" doc:"Each product that was loaded, and where its rules come from."`
	Unloaded map[string]int `json:"chapters_not_loaded,omitempty" doc:"The rows that were skipped, by the name with which --chapter would check them."`
	Bundle   *Bundle        `json:"bundle,omitempty" doc:"Present if the run was stored in a bundle."`

	Clauses   []Clause       `json:"clauses"`
	Evidence  []Evidence     `json:"evidence,omitempty" doc:"The sources of evidence that are not clauses."`
	Unmet     []string       `json:"required_not_checked,omitempty" doc:"Clauses named by --require that were not checked in full."`
	Counts    map[string]int `json:"counts" doc:"Every finding by code, whether listed, waived or not."`
	Codes     []Code         `json:"codes,omitempty" doc:"The title, explanation and remedy of each finding code that appears in counts."`
	Diagnoses []Diagnosis    `json:"diagnoses,omitempty"`
	Findings  []Finding      `json:"findings" doc:"The findings. At most max_findings of each finding code are listed."`
	Ladders   []Ladder       `json:"ladders,omitempty" doc:"A few of the ladders that were checked, which the report shows as pictures."`
	Days      []Day          `json:"days,omitempty"`

	ProductDays []ProductDay `json:"product_days,omitempty" doc:"Each product on each day that has its rows or findings."`
	Deliveries  []Delivery   `json:"deliveries,omitempty" doc:"The months and columns that those days had."`
	Additions   []Addition   `json:"options_added,omitempty" doc:"The options that a month has on one day and lacked in the delivery before. It is given only with --previous, and shows a summary that a lost option is back."`

	Notes   []string          `json:"notes,omitempty" doc:"What a reader must know to weigh the verdict, such as that a built-in chapter was replaced."`
	Headers map[string]string `json:"headers,omitempty" doc:"For each file that a finding quotes, the header over its source rows."`

	Readings    []Reading    `json:"readings,omitempty" doc:"The readings of unclear clauses that the run relied on."`
	Resolutions []Resolution `json:"resolutions,omitempty"`
	Waivers     []Waiver     `json:"waivers,omitempty"`
	Baseline    *Baseline    `json:"baseline,omitempty"`
}

// Summary counts a run. Errors and Warnings leave out the findings that are
// waived or known from the baseline.
type Summary struct {
	Rows     int `json:"rows" doc:"Rows of listings and trades that were checked."`
	Errors   int `json:"errors"`
	Warnings int `json:"warnings"`
	Waived   int `json:"waived"`
	Known    int `json:"known"`

	Corrected int `json:"rows_corrected,omitempty" doc:"Rows that a later row modifies or deletes. They have no findings."`
}

// Settings are the options that can change a verdict or a list.
type Settings struct {
	FailOn      Severity `json:"fail_on" enum:"error,warning"`
	MaxFindings int      `json:"max_findings" doc:"The most findings of each finding code that are listed. 0 means that there is no limit."`
	AsOf        string   `json:"as_of,omitempty"`
	Require     []string `json:"require,omitempty"`
	Subject     string   `json:"subject,omitempty" doc:"In a conform report, the program examined."`

	Products  []string `json:"products,omitempty" doc:"The products that were owed."`
	Period    string   `json:"period,omitempty" doc:"The days that were owed, as DATE or FROM..TO."`
	Months    int      `json:"months,omitempty" doc:"How many unexpired months were owed."`
	Contracts []string `json:"contracts,omitempty" doc:"Months that were owed until they expire, as PRODUCT:FROM..TO."`
	Columns   []string `json:"columns,omitempty" doc:"The columns that were owed."`
	Strikes   string   `json:"strikes,omitempty" enum:"traded" doc:"The feed was said to list only the strikes that have traded."`
	Vendor    string   `json:"vendor,omitempty" doc:"Whose feed this is."`
	Preparer  string   `json:"preparer,omitempty" doc:"Who ran the check."`
}

// Input accounts for every row of a file: Checked, Other and Unreadable sum to Rows.
type Input struct {
	File       string   `json:"file"`
	SHA256     string   `json:"sha256"`
	Role       string   `json:"role" enum:"listing,settlements,trades,previous,against,features"`
	Format     string   `json:"format"`
	Profile    string   `json:"profile,omitempty"`
	Inferred   []string `json:"inferred,omitempty"`
	Rows       int      `json:"rows"`
	Checked    int      `json:"rows_checked"`
	Other      int      `json:"rows_other_products"`
	Unreadable int      `json:"rows_unreadable"`
	Futures    int      `json:"settlements_supplied,omitempty"`
	OtherCodes []string `json:"other_products,omitempty" doc:"The commonest codes that were skipped."`

	FuturesChecked int `json:"futures_checked,omitempty" doc:"Those of settlements_supplied whose last day was checked. They count in rows_checked, and the rest in rows_other_products."`
}

// RuleFile is a file that shaped the run.
type RuleFile struct {
	Kind   string `json:"kind" enum:"chapter,resolutions,calendar,profile,waivers,baseline,ledger"`
	File   string `json:"file"`
	SHA256 string `json:"sha256"`
}

// Clause is the outcome for one clause.
type Clause struct {
	Clause    string   `json:"clause"`
	Product   string   `json:"product"`
	Title     string   `json:"title"`
	Status    Status   `json:"status" enum:"pass,fail,waived,not-checked" doc:"The status is waived if every finding that would fail the clause is waived, or known from the baseline."`
	Checked   int      `json:"checked" doc:"The number of comparisons made."`
	Reason    string   `json:"reason" doc:"What was not checked, and why."`
	Needs     []string `json:"needs,omitempty" doc:"The columns or flags that would check more."`
	Partial   bool     `json:"partial,omitempty" doc:"Only part of the feed was checked."`
	Absent    bool     `json:"absent,omitempty" doc:"No input has a row for the product."`
	Errors    int      `json:"errors,omitempty"`
	Warnings  int      `json:"warnings,omitempty"`
	Statement string   `json:"statement,omitempty" doc:"The clause in plain words, if it has findings."`

	Rows          int          `json:"rows_checked,omitempty" doc:"Rows that were compared on the clause's main term."`
	RowsUnchecked int          `json:"rows_not_checked,omitempty" doc:"Rows that fall under the clause but were not compared, or were compared only with a fact that the feed itself supplied."`
	Days          []ClauseDays `json:"days,omitempty" doc:"How much of the clause was checked on each day, if that varies."`
	Inapplicable  bool         `json:"not_applicable,omitempty" doc:"No row falls under the clause, as with 05(C) and no resolution."`
	Review        *Review      `json:"review,omitempty" doc:"The clause's sign-off, if a ledger was given."`

	LesserTerm bool `json:"lesser_term,omitempty" doc:"Only a lesser term could be compared, such as the stated tick where there are no prices."`
	MayApply   bool `json:"may_apply,omitempty" doc:"It could not be told whether some rows fall under the clause. It is then shown as not checked in full, even beside not_applicable."`
}

// Review is where a clause stands in a ledger of sign-offs.
type Review struct {
	Status  string `json:"status" enum:"approved,rejected,stale,unsigned"`
	By      string `json:"by,omitempty"`
	Date    string `json:"date,omitempty"`
	Comment string `json:"comment,omitempty"`
}

// Code describes a kind of finding.
type Code struct {
	Code        string `json:"code"`
	Title       string `json:"title"`
	Explanation string `json:"explanation"`
	Remedy      string `json:"remedy"`
}

// Finding is one fault. What does not apply to it is empty.
type Finding struct {
	Code          string   `json:"code"`
	Clause        string   `json:"clause"`
	Evidence      string   `json:"evidence,omitempty" enum:"shape,previous,against" doc:"The source of evidence, other than a clause, that shows the fault."`
	Severity      Severity `json:"severity" enum:"error,warning"`
	Product       string   `json:"product"`
	Family        string   `json:"family,omitempty" doc:"The family of a weekly, under which clauses and days count it."`
	ContractMonth string   `json:"contract_month"`
	TradeDate     string   `json:"trade_date"`
	PutCall       string   `json:"put_call"`
	Strike        string   `json:"strike"`
	Field         string   `json:"field,omitempty" doc:"The column that the finding is about, by rulecheck's name for it."`
	Expected      string   `json:"expected"`
	Actual        string   `json:"actual"`
	File          string   `json:"file"`
	Line          int      `json:"line" doc:"The line of the fault in the file. For something that is missing, it is the first row of the same month and day."`
	Rows          int      `json:"rows,omitempty" doc:"How many rows repeat the fault."`
	Message       string   `json:"message"`
	Working       []string `json:"working,omitempty"`
	Source        string   `json:"source,omitempty" doc:"The row at that line."`
	Waiver        int      `json:"waiver,omitempty" doc:"The position in waivers of the waiver that covers this finding, counted from 1."`
	Known         bool     `json:"known,omitempty" doc:"True if the baseline also has this finding."`
	Days          []string `json:"days_affected,omitempty" doc:"For a fault with no one trade date, each date whose rows have it."`
	RestsOn       string   `json:"rests_on,omitempty" enum:"rules,assumption,resolution,separate-input,feed" doc:"Where the fact behind the expected value came from."`
}

// Diagnosis is a cause that, once allowed for, makes findings go away.
type Diagnosis struct {
	Cause    string   `json:"cause"`
	Message  string   `json:"message"`
	Code     string   `json:"code"`
	Products []string `json:"products"`
	Explains int      `json:"explains"`
}

// Ladder is one month's required and listed strikes on one day.
type Ladder struct {
	Product       string `json:"product"`
	ContractMonth string `json:"contract_month"`
	TradeDate     string `json:"trade_date"`
	Settle        string `json:"settle"`
	AtTheMoney    string `json:"at_the_money"`
	Rungs         []Rung `json:"rungs"`
	Beyond        int    `json:"listed_beyond" doc:"Listed options that lie too far out to draw."`
}

// Rung is one strike of a Ladder.
type Rung struct {
	Strike string `json:"strike"`
	Call   string `json:"call" enum:"listed,missing,optional,none"`
	Put    string `json:"put" enum:"listed,missing,optional,none"`
}

// Day counts the findings of one trade date. A fault that repeats over days
// counts on the first.
type Day struct {
	Date     string `json:"date"`
	Errors   int    `json:"errors"`
	Warnings int    `json:"warnings"`
}

// ProductDay is one product on one trade date. Unlike a Day, it counts a fault
// on every day that the fault stands. A fault of a whole file or day counts
// under the empty product.
type ProductDay struct {
	Date     string `json:"date"`
	Product  string `json:"product"`
	Rows     int    `json:"rows"`
	Errors   int    `json:"errors"`
	Warnings int    `json:"warnings"`
	Accepted int    `json:"accepted,omitempty" doc:"Findings that are waived, or known from the baseline."`

	Faulty     []string `json:"faulty_clauses,omitempty" doc:"The clauses with an error, whether listed, waived or not."`
	FrontMonth string   `json:"front_month,omitempty" doc:"The first month that has not expired, by the rules."`
	SomeDays   bool     `json:"some_days,omitempty" doc:"The feed does not claim every business day."`
	SomeMonths bool     `json:"some_months,omitempty" doc:"The day does not owe the months of earlier days: it lists only what traded, it is closed, or a resolution names its months."`
}

// Delivery is what a product's rows held, on each of its days from one date to another.
type Delivery struct {
	Product string            `json:"product"`
	Family  string            `json:"family,omitempty" doc:"The family of a weekly."`
	Role    string            `json:"role" enum:"listing,trades,previous" doc:"The role is previous for the months of the previous delivery that the first day lacks, although they have not expired."`
	From    string            `json:"from"`
	To      string            `json:"to"`
	Months  map[string]string `json:"months,omitempty" doc:"A listing's months, each with the last day on which it is surely owed; that is empty if it should not have been listed, or has no chapter."`
	Columns []string          `json:"columns" doc:"The columns that can affect a verdict, apart from any term that some of the rows leave blank."`
}

// Addition is the strikes that a month has on a day, and lacked in the delivery before.
type Addition struct {
	Product       string   `json:"product"`
	ContractMonth string   `json:"contract_month"`
	Date          string   `json:"date"`
	Calls         []string `json:"calls,omitempty" doc:"The strikes of the calls, or of all the options if the feed does not tell calls from puts."`
	Puts          []string `json:"puts,omitempty" doc:"The strikes of the puts."`
}

// Reading is how an unclear clause is read.
type Reading struct {
	ID    string `json:"id"`
	Title string `json:"title"`
	Text  string `json:"text"`
}

// Resolution is an amendment that was in force.
type Resolution struct {
	Product   string `json:"product"`
	Effective string `json:"effective"`
	Source    string `json:"source"`
	Inferred  bool   `json:"inferred"`
	Changes   string `json:"changes,omitempty" doc:"What it changed, in words."`
}

// Waiver is an accepted kind of finding, and what became of it.
type Waiver struct {
	Code    string `json:"code"`
	Scope   string `json:"scope"`
	Reason  string `json:"reason"`
	Owner   string `json:"owner"`
	Until   string `json:"until"`
	Status  string `json:"status" enum:"used,unused,expired"`
	Matched int    `json:"matched"`
}

// Baseline compares the run with an earlier report.
type Baseline struct {
	File         string    `json:"file"`
	Fixed        []Finding `json:"fixed"`
	NotRechecked int       `json:"not_rechecked" doc:"Old findings on days or clauses that this run did not check."`
	Unlisted     int       `json:"unlisted" doc:"Old findings that the baseline counts but does not list; they count as new."`
}
