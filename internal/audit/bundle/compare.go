package bundle

import (
	"cmp"
	"encoding/json"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"rulecheck/internal/audit/job"
	"rulecheck/internal/text/english"
	"rulecheck/reports"
)

// checkReportFits holds the stored report to the manifest and to itself. That
// needs no checker, so it applies in full to a bundle of any release.
func (v *verifier) checkReportFits(j *job.Job) {
	r, stamped := v.Stored, &reports.Report{}
	j.Rules.Stamp(stamped, j.Tool, j.Now)
	var held, reported []string
	for _, e := range v.manifest.Files {
		if e.Kind == "input" {
			held = append(held, e.SHA256)
		}
	}
	counted, rows := 0, 0
	for _, in := range r.Inputs {
		reported = append(reported, in.SHA256)
		if in.Role == "listing" || in.Role == "trades" {
			rows += in.Checked
		}
	}
	for _, n := range r.Counts {
		counted += n
	}
	s := r.Summary
	for _, part := range []struct {
		fits  bool
		fault string
	}{
		{r.Tool == stamped.Tool && r.Generated == stamped.Generated, "its time or tool version is not the manifest's"},
		{slices.Equal(r.Rules, stamped.Rules) && r.RulesSHA256 == stamped.RulesSHA256, "its rule files are not the bundle's"},
		{r.Settings.Vendor == j.Settings.Vendor && r.Settings.Preparer == j.Settings.Preparer, "its vendor or preparer is not the manifest's"},
		{r.Bundle == nil || r.Bundle.Signer == v.Result.Signer, "what it says of the bundle's signature is not so"},
		{slices.Equal(reported, held), "its inputs are not the bundle's"},
		{s.Errors+s.Warnings+s.Waived+s.Known == counted && s.Rows == rows, "its summary does not add up to its own counts of findings and rows"},
		{s.Errors == 0 || r.Verdict == reports.Fails, "its verdict is a pass, though its summary has errors"},
	} {
		if !part.fits {
			v.fault("%s: %s", reportName, part.fault)
		}
	}
}

// compare looks at what was found, not at its wording.
func (v *verifier) compare() {
	const most = 10
	for _, topic := range []struct {
		name  string
		facts func(*reports.Report) facts
	}{{"totals", totals}, {"inputs", inputs}, {"codes", codes}, {"clauses", clauses}, {"evidence", evidence}, {"findings", findings}, {"days", days}, {"deliveries", deliveries}} {
		if topic.name == "days" && v.OtherRelease {
			continue // They only restate the findings.
		}
		if topic.name == "deliveries" && (v.OtherRelease || v.Stored.Deliveries == nil) {
			continue // An earlier checker may not have given them, or not alike.
		}
		changes := topic.facts(v.Stored).changedIn(topic.facts(v.Today))
		if len(changes) > most {
			changes = append(changes[:most], fmt.Sprintf("and %s more among the %s", english.Number(len(changes)-most), topic.name))
		}
		v.Changes = append(v.Changes, changes...)
	}
	if was, is := v.Stored.Outcome, v.Today.Outcome; was != nil && was.Headline != is.Headline {
		v.Changes = append(v.Changes, fmt.Sprintf("headline: stored %s, today %s", was.Headline, is.Headline))
	}
	if !v.OtherRelease {
		for _, change := range v.Changes {
			v.fault("%s: %s", reportName, change)
		}
	} else if v.Stored.Verdict != v.Today.Verdict && !v.failsOnlyByNewEvidence() {
		v.fault("the bundle is intact, and rulecheck %s gave it a verdict of %s, but today's checker gives %s", v.Tool, v.Stored.Verdict, v.Today.Verdict)
	}
}

// failsOnlyByNewEvidence reports whether a stored pass fails today for nothing but the
// listing's shape, of which its report made no claim. What it did claim still stands.
func (v *verifier) failsOnlyByNewEvidence() bool {
	isShape := func(e reports.Evidence) bool { return e.Source == "shape" }
	i := slices.IndexFunc(v.Today.Evidence, isShape)
	if i < 0 || slices.ContainsFunc(v.Stored.Evidence, isShape) || v.Stored.Verdict != reports.Conforms || v.Today.Unmet != nil {
		return false
	}
	shape, today := v.Today.Evidence[i], v.Today.Summary
	otherWarningsFail := v.Today.Settings.FailOn == reports.Warning && today.Warnings > shape.Warnings
	return shape.Status == reports.Fail && today.Errors == shape.Errors && !otherWarningsFail
}

// facts are what a report says, by subject, in its own order.
type facts struct {
	subjects []string
	said     map[string]string
}

func (f *facts) add(subject, said string) {
	subject = strings.Join(strings.Fields(subject), " ")
	if f.said == nil {
		f.said = map[string]string{}
	}
	if earlier, ok := f.said[subject]; ok {
		said = earlier + "; " + said
	} else {
		f.subjects = append(f.subjects, subject)
	}
	f.said[subject] = said
}

func (f facts) changedIn(today facts) (changes []string) {
	added := slices.DeleteFunc(today.subjects, func(subject string) bool { return f.said[subject] != "" })
	for _, subject := range slices.Concat(f.subjects, added) {
		if was, is := f.said[subject], today.said[subject]; was != is {
			changes = append(changes, fmt.Sprintf("%s: stored %s, today %s", subject, cmp.Or(was, "none"), cmp.Or(is, "none")))
		}
	}
	return changes
}

func totals(r *reports.Report) (f facts) {
	f.add("verdict", string(r.Verdict))
	f.add("summary's rows", english.Number(r.Summary.Rows))
	f.add("summary's errors", english.Number(r.Summary.Errors))
	f.add("summary's warnings", english.Number(r.Summary.Warnings))
	f.add("summary's waived findings", english.Number(r.Summary.Waived))
	f.add("summary's known findings", english.Number(r.Summary.Known))
	settings, _ := json.Marshal(r.Settings) // It is plain data.
	f.add("settings", string(settings))
	f.add("required but not checked", cmp.Or(strings.Join(r.Unmet, " "), "none"))
	return f
}

func inputs(r *reports.Report) (f facts) {
	for _, in := range r.Inputs {
		f.add("rows checked in "+in.File, english.Number(in.Checked)+" of "+english.Number(in.Rows))
	}
	return f
}

func codes(r *reports.Report) (f facts) {
	for code, n := range r.Counts {
		f.add("count of "+code, english.Number(n))
	}
	slices.Sort(f.subjects)
	return f
}

func clauses(r *reports.Report) (f facts) {
	for _, c := range r.Clauses {
		status := string(c.Status) + english.Choose(c.Partial && c.Status == reports.Pass, " in part", "")
		if c.Review != nil {
			status += " and " + c.Review.Status
		}
		f.add("clause "+c.Clause, status)
	}
	return f
}

func evidence(r *reports.Report) (f facts) {
	for _, e := range r.Evidence {
		f.add("evidence of "+e.Source, fmt.Sprintf("%s%s on %s", e.Status, english.Choose(e.Partial, " in part", ""), english.Count(e.Rows, "row")))
	}
	return f
}

func findings(r *reports.Report) (f facts) {
	for _, x := range r.Findings {
		subject := strings.Join([]string{x.Code, x.Clause, x.Product, x.ContractMonth, x.TradeDate, x.PutCall, x.Strike, x.Field, "at", x.File + ":" + strconv.Itoa(x.Line)}, " ")
		f.add(subject, english.Choose(x.Waiver > 0, "waived ", "")+english.Choose(x.Known, "known ", "")+string(x.Severity))
	}
	return f
}

func days(r *reports.Report) (f facts) {
	for _, d := range r.ProductDays {
		f.add(d.Product+" on "+d.Date, fmt.Sprintf("%d rows with %d errors and %d warnings", d.Rows, d.Errors, d.Warnings))
	}
	return f
}

func deliveries(r *reports.Report) (f facts) {
	for _, d := range r.Deliveries {
		f.add(fmt.Sprintf("%s of %s from %s to %s", d.Role, d.Product, d.From, d.To), fmt.Sprint(d.Months, d.Columns))
	}
	for _, a := range r.Additions {
		f.add(fmt.Sprintf("options added to %s %s on %s", a.Product, a.ContractMonth, a.Date), fmt.Sprint(a.Calls, a.Puts))
	}
	for _, d := range r.ProductDays {
		f.add(d.Product+" on "+d.Date, fmt.Sprintf("front month %s, some months %t, errors under %v", d.FrontMonth, d.SomeMonths, d.Faulty))
	}
	return f
}
