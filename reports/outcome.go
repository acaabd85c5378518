package reports

// Outcome is what the first page of a report says. It follows from the report's
// other fields, and is given so that a program need not work it out.
type Outcome struct {
	Headline string `json:"headline" enum:"PASS,PASS IN PART,FAIL" doc:"PASS IN PART is a verdict of pass, with some clause in scope not checked in full."`
	Line     string `json:"line" doc:"The verdict line, as the text report begins."`
	Basis    string `json:"basis" doc:"What the result rests on, in a paragraph."`

	Products      []string `json:"products_in_scope,omitempty" doc:"The products that the feed has or owes."`
	Clauses       int      `json:"clauses_in_scope" doc:"The clauses of the products in scope, apart from the clauses that do not apply."`
	CheckedInFull int      `json:"clauses_checked_in_full"`
	LeftOut       []string `json:"clauses_left_out,omitempty" doc:"The clauses in scope that were not checked in full."`
	Rejected      []string `json:"clauses_rejected,omitempty" doc:"The clauses of those products that a reviewer has rejected."`

	OtherRows int            `json:"rows_other_products,omitempty" doc:"Rows of listings and trades that are of products out of scope."`
	NotListed map[string]int `json:"findings_not_listed,omitempty" doc:"By code, the findings that max_findings keeps out of findings."`
}

// Chapter says where the rules for a product come from.
type Chapter struct {
	Chapter  string `json:"chapter"`
	Product  string `json:"product"`
	Exchange string `json:"exchange,omitempty"`
	Source   string `json:"source" enum:"chapter-text,specifications,user-file"`
}

// Bundle is the audit bundle that a report was stored in when it was made.
type Bundle struct {
	Signer string `json:"signer,omitempty" doc:"The fingerprint of the key that signed the bundle. An unsigned bundle has none."`
}
