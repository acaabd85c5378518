package summary

import (
	"fmt"
	"slices"

	"rulecheck/internal/text/english"
	"rulecheck/reports"
)

// SameInput is a file that was checked as the listing or the trades of more than
// one vendor. Most likely one vendor's file was given in place of another's.
type SameInput struct {
	SHA256  string   `json:"sha256"`
	Vendors []string `json:"vendors"`
	Files   []string `json:"files" doc:"Its names in their runs."`
}

// inputIndex has every listing and file of trades in the period, in the order met.
type inputIndex struct {
	all    []*SameInput
	byHash map[string]*SameInput
}

// add leaves out the settlements and the files to compare with, which vendors rightly share.
func (index *inputIndex) add(vendor string, report *reports.Report) {
	if index.byHash == nil {
		index.byHash = map[string]*SameInput{}
	}
	for _, in := range report.Inputs {
		if in.SHA256 == "" || in.Role != listing && in.Role != trades {
			continue
		}
		same := index.byHash[in.SHA256]
		if same == nil {
			same = &SameInput{SHA256: in.SHA256}
			index.byHash[in.SHA256], index.all = same, append(index.all, same)
		}
		same.Vendors, same.Files = union(same.Vendors, []string{vendor}), union(same.Files, []string{in.File})
	}
}

func (index *inputIndex) shared() (all []SameInput) {
	for _, same := range index.all {
		if len(same.Vendors) > 1 {
			slices.Sort(same.Vendors)
			all = append(all, *same)
		}
	}
	return all
}

// sameInputWarning is the sentence for the banner, if one is needed.
func (s *Summary) sameInputWarning() string {
	if s.SameInputs == nil {
		return ""
	}
	var vendors []string
	for _, same := range s.SameInputs {
		vendors = union(vendors, same.Vendors)
	}
	return fmt.Sprintf("The runs of %s have %s in common, so one vendor's file may have been checked in place of another's.",
		english.List(titles(vendors)), english.Count(len(s.SameInputs), "input"))
}

func (s *Summary) sameInputNotes() (notes []string) {
	for _, same := range s.SameInputs {
		notes = append(notes, fmt.Sprintf("%s have the same input, byte for byte: %s.", english.List(titles(same.Vendors)), english.List(same.Files)))
	}
	return notes
}
