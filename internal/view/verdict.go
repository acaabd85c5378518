package view

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	doc "rulecheck/internal/document"
	"rulecheck/internal/text/english"
	"rulecheck/internal/text/terminal"
	"rulecheck/reports"
)

// The words that head a report or a summary.
const (
	WordPass       = "PASS"
	WordPassInPart = "PASS IN PART"
	WordFail       = "FAIL"
)

// Word returns the one word for a run. A pass is in part if some clause in scope
// was not checked in full, or a file that was given to compare with was not.
func Word(r *reports.Report) string {
	switch {
	case r.Verdict != reports.Conforms:
		return WordFail
	case leftOut(r, ScopeOf(r)) != "":
		return WordPassInPart
	}
	return WordPass
}

// leftOut names what keeps a pass from being whole, and is empty if nothing does.
func leftOut(r *reports.Report, scope Scope) string {
	var parts []string
	if scope.Applying() == nil && chapterless(r) == nil {
		parts = append(parts, "every rule")
	} else if clauses := scope.LeftOut(); clauses != nil {
		parts = append(parts, scope.Topics(clauses))
	}
	return strings.Join(append(parts, AlsoLeftOut(r)...), ", ")
}

// AlsoLeftOut names what a run left out besides clauses in scope: the rules for
// a product with no chapter, and any comparison that was asked for and was not whole.
// The shape of a listing is judged unasked, so a gap in that is not among them.
func AlsoLeftOut(r *reports.Report) (names []string) {
	if products := chapterless(r); products != nil {
		names = append(names, "every rule for "+english.Some(products, productsNamed))
	}
	for i := range r.Evidence {
		if e := &r.Evidence[i]; e.Source != "shape" && (e.Partial || e.Status == reports.NotChecked) {
			names = append(names, english.Choose(e.Partial, "part of ", "")+"the comparison with "+lowerFirst(e.Title))
		}
	}
	return names
}

// Tone is the colour of a run's word. It is green only for a whole pass that
// rests on no waiver, no inferred resolution and no clause that review has put in doubt.
func Tone(r *reports.Report) doc.Tone {
	scope := ScopeOf(r)
	switch {
	case r.Verdict != reports.Conforms:
		return doc.Bad
	case leftOut(r, scope) != "", scope.Reviewed(Rejected) != nil, scope.Reviewed(Stale) != nil:
		return doc.Warn
	case r.Summary.Waived+r.Summary.Known+Inferred(r.Resolutions) > 0:
		return doc.Warn
	}
	return doc.Good
}

// Style is a tone's colour on a terminal.
func Style(tone doc.Tone) terminal.Style {
	return map[doc.Tone]terminal.Style{doc.Good: terminal.Green, doc.Warn: terminal.Yellow, doc.Bad: terminal.Red}[tone]
}

// VerdictLine is the word and the headline.
func VerdictLine(r *reports.Report) string { return Word(r) + ": " + Headline(r) }

// Headline sums up a run in one line, which must be able to stand alone.
func Headline(r *reports.Report) string {
	scope := ScopeOf(r)
	clauses, topics := splitTopics(r, scope)
	parts := []string{found(r), english.Choose(clauses == nil, "no clause in scope", Cover(clauses).of("clause"))}
	if topics != nil {
		parts = append(parts, Cover(topics).of(otherTopic))
	}
	if r.Verdict == reports.Conforms {
		if topics := leftOut(r, scope); topics != "" {
			parts = append(parts, "left out: "+topics)
		}
		if lesser := scope.OnLesserTerms(); lesser != nil {
			parts = append(parts, "on a lesser term: "+scope.Topics(lesser))
		}
	}
	if ids := scope.Reviewed(Rejected).IDs(); ids != nil {
		parts = append(parts, "rejected in review: "+english.Some(ids, clausesNamed))
	}
	if rows := otherRows(r); rows > 0 {
		others := english.Count(rows, "row") + " of other products not checked"
		if loadable := loadableRows(r); loadable >= rows {
			others += " (add " + chapterFlag(r) + ")"
		} else if loadable > 0 {
			others += " (add " + chapterFlag(r) + " for " + english.Number(loadable) + " of them)"
		}
		parts = append(parts, others)
	}
	return strings.Join(parts, " · ")
}

// found counts the findings and the rows.
func found(r *reports.Report) string {
	s := r.Summary
	text := "no errors"
	if s.Errors > 0 {
		text = english.Count(s.Errors, "error")
	}
	if r.Baseline != nil {
		text = strings.Replace(text, "error", "new error", 1)
	}
	if s.Warnings > 0 {
		text += " and " + english.Count(s.Warnings, "warning")
	}
	text += " in " + english.Count(s.Rows, Unit(r))
	if n := declined(r); n > 0 {
		text += ", " + english.Number(n) + " declined"
	}
	if s.Waived > 0 {
		text += ", " + english.Number(s.Waived) + " waived"
	}
	if s.Known > 0 {
		text += ", " + english.Number(s.Known) + " known"
	}
	if n := len(r.Unmet); n > 0 && s.Errors == 0 {
		text += ", but " + english.Count(n, "required clause") + " not checked in full"
	}
	return text
}

// declined counts the scenarios that an engine did not answer.
func declined(r *reports.Report) (n int) {
	if r.Kind == "conform" {
		for i := range r.Clauses {
			n += r.Clauses[i].RowsUnchecked
		}
	}
	return n
}

// Conclusion is the result in a sentence, followed by any that it must not be read without.
func Conclusion(r *reports.Report) string {
	scope := ScopeOf(r)
	if r.Verdict != reports.Conforms {
		return Sentences(failure(r, scope), Rejection(scope.Reviewed(Rejected).IDs()))
	}
	return Sentences(pass(r, scope), LesserTerms(scope.Topics(scope.OnLesserTerms())), Rejection(scope.Reviewed(Rejected).IDs()), Reliance(r.Resolutions))
}

// Sentences joins those that are not empty.
func Sentences(all ...string) string {
	return strings.Join(slices.DeleteFunc(all, func(sentence string) bool { return sentence == "" }), " ")
}

// Rejection is the sentence on the clauses that a reviewer has rejected, if there are any.
func Rejection(clauses []string) string {
	if clauses == nil {
		return ""
	}
	return "A reviewer has rejected the statement of " + english.Some(clauses, clausesNamed) + ", so the result there is in doubt."
}

// LesserTerms is the sentence on the topics that passed on a lesser term, if there are any.
func LesserTerms(topics string) string {
	if topics == "" {
		return ""
	}
	return "Passed only on a lesser term: " + topics + "."
}

func subjectOf(r *reports.Report) string {
	return english.Choose(r.Kind == "conform", "engine", "feed")
}

func pass(r *reports.Report, scope Scope) string {
	rows, accepted := english.Count(r.Summary.Rows, Unit(r)), ""
	if n := r.Summary.Waived + r.Summary.Known; n > 0 {
		accepted = ", apart from " + english.Count(n, "accepted finding")
	}
	topics := leftOut(r, scope)
	switch {
	case topics == "":
		return fmt.Sprintf("The %s conforms to all %s, over %s%s.", subjectOf(r), extent(r, scope), rows, accepted)
	case scope.Applying() == nil:
		return fmt.Sprintf("No chapter covers these rows, and nothing fails what else was checked%s. Left out: %s.", accepted, topics)
	}
	checked := len(scope.Applying()) - len(scope.LeftOut())
	return fmt.Sprintf("Of the %s, %s %s checked in full, and nothing in %s fails what was checked%s. Left out, in whole or in part: %s.",
		extent(r, scope), english.Number(checked), english.Choose(checked == 1, "was", "were"), rows, accepted, topics)
}

func failure(r *reports.Report, scope Scope) string {
	var reasons []string
	if n := Cover(scope)[Failed]; n > 0 {
		reasons = append(reasons, fmt.Sprintf("%d of the %s %s", n, extent(r, scope), english.Choose(n == 1, "fails", "fail")))
	}
	var sources []string
	for i := range r.Evidence {
		if e := &r.Evidence[i]; EvidenceStanding(e) == Failed {
			sources = append(sources, lowerFirst(e.Title))
		}
	}
	if sources != nil {
		reasons = append(reasons, "faults are shown by "+english.List(sources))
	}
	if slices.ContainsFunc(r.Findings, func(f reports.Finding) bool { return f.Clause == "" && f.Evidence == "" && Failing(r, &f) }) {
		reasons = append(reasons, "the delivery itself is faulty")
	}
	verb := english.Choose(reasons == nil, "is not shown to conform", "does not conform")
	if n := len(r.Unmet); n > 0 {
		reasons = append(reasons, english.Count(n, "required clause")+" could not be checked in full")
	}
	return strings.TrimSuffix(fmt.Sprintf("The %s %s: %s", subjectOf(r), verb, strings.Join(reasons, "; ")), ": ") + "."
}

func lowerFirst(title string) string {
	if title == "" {
		return ""
	}
	return strings.ToLower(title[:1]) + title[1:]
}

// holdsOptions reports whether an input's rows are there to be checked.
func holdsOptions(in *reports.Input) bool { return in.Role == "listing" || in.Role == "trades" }

// otherRows counts the rows of products out of scope. Futures that supplied a
// settlement were used, and are not among them.
func otherRows(r *reports.Report) (rows int) {
	for i := range r.Inputs {
		if in := &r.Inputs[i]; holdsOptions(in) {
			rows += in.Other - (in.Futures - in.FuturesChecked)
		}
	}
	return rows
}

// loadableRows counts those of the other rows that a shipped chapter would check.
func loadableRows(r *reports.Report) (rows int) {
	for _, n := range r.Unloaded {
		rows += n
	}
	return rows
}

// chapterFlag is the flag that would check some of the other rows, if a chapter is shipped for them.
func chapterFlag(r *reports.Report) string {
	if len(r.Unloaded) == 0 {
		return ""
	}
	return "--chapter " + strings.Join(slices.Sorted(maps.Keys(r.Unloaded)), ",")
}

// OtherProducts says which rows are out of scope, and what would check them.
// It is empty if there are none.
func OtherProducts(r *reports.Report) string {
	const codesNamed = 8
	rows := otherRows(r)
	if rows == 0 {
		return ""
	}
	var codes []string
	for i := range r.Inputs {
		for _, code := range r.Inputs[i].OtherCodes {
			if holdsOptions(&r.Inputs[i]) && code != "" && len(codes) < codesNamed && !slices.Contains(codes, code) {
				codes = append(codes, code)
			}
		}
	}
	text := "Not checked against any chapter: " + english.Count(rows, "row") + " of other products"
	if codes != nil {
		text += english.Choose(len(codes) == codesNamed, ", such as ", ", namely ") + english.List(codes)
	}
	loadable := loadableRows(r)
	switch {
	case loadable == 0:
		return text + ". To check a product, load its chapter with --chapter."
	case loadable < rows:
		return fmt.Sprintf("%s. Add %s to check %s of those rows.", text, chapterFlag(r), english.Number(loadable))
	}
	return text + ". Add " + chapterFlag(r) + " to check them."
}

// Conclude records in a finished report what its first page says.
func Conclude(r *reports.Report) {
	scope := ScopeOf(r)
	applying, inPart := scope.Applying(), scope.LeftOut()
	r.Outcome = &reports.Outcome{
		Headline: Word(r), Line: Word(r) + "  " + Headline(r), Basis: Basis(r),
		Products: scope.Products(), Clauses: len(applying), CheckedInFull: len(applying) - len(inPart),
		LeftOut: inPart.IDs(), Rejected: scope.Reviewed(Rejected).IDs(), OtherRows: otherRows(r),
	}
	if unlisted := Unlisted(r); len(unlisted) > 0 {
		r.Outcome.NotListed = unlisted
	}
}
