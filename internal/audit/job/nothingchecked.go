package job

import (
	"fmt"
	"slices"
	"strings"

	"rulecheck/reports"
)

// nothingChecked refuses a pass in which no clause was checked, with the reasons
// that the clauses give.
func nothingChecked(r *reports.Report) error {
	const mostReasons = 4
	var reasons []string
	for _, c := range r.Clauses {
		hadRows := !c.Absent && c.RowsUnchecked > 0
		reason := fmt.Sprintf("for %s, %s", strings.ToLower(c.Title), c.Reason)
		if hadRows && !slices.Contains(reasons, reason) {
			reasons = append(reasons, reason)
		}
	}
	if reasons == nil {
		reasons = []string{"the rows give nothing that the chapter has a rule for"}
	}
	return fmt.Errorf(`%s: no clause could be checked: %s. "rulecheck profile" shows how the columns are read`,
		r.Inputs[0].File, strings.Join(reasons[:min(len(reasons), mostReasons)], "; "))
}
