package summary

import (
	"slices"
	"strings"

	doc "rulecheck/internal/document"
	"rulecheck/internal/text/english"
	"rulecheck/internal/view"
	"rulecheck/reports"
)

// grounds is what the runs of the period say of their own basis.
type grounds struct {
	chapters   []reports.Chapter
	unrecorded int                // runs of an earlier release, which do not give their chapters
	scope      view.Scope         // each clause once, as applying if it does in any run
	lesser     map[string]bool    // the clauses that passed on a lesser term
	signOffs   map[string]signOff // by clause
	skipped    reports.Report     // only its inputs and unloaded chapters
	counted    map[string]bool    // the rows of the runs that are in skipped
}

// signOff is a clause's standing in the latest run that had a ledger.
type signOff struct {
	*reports.Review
	made string
}

func newGrounds() grounds {
	return grounds{
		lesser: map[string]bool{}, signOffs: map[string]signOff{}, counted: map[string]bool{},
		skipped: reports.Report{Unloaded: map[string]int{}},
	}
}

func (r *rollup) noteGrounds(report *reports.Report, kept *run) {
	g := &r.grounds
	if report.Chapters == nil {
		g.unrecorded++
	}
	for _, chapter := range view.ChaptersInScope(report) {
		if r.owed(chapter.Product) && !slices.Contains(g.chapters, chapter) {
			g.chapters = append(g.chapters, chapter)
		}
	}
	r.AlsoLeftOut = union(r.AlsoLeftOut, view.AlsoLeftOut(report))
	for _, c := range view.ScopeOf(report) {
		if r.owed(c.Product) {
			g.noteClause(c, report.Generated)
		}
	}
	if !g.counted[kept.rows] { // The same run may come as a report and in a bundle.
		g.counted[kept.rows] = true
		g.skipped.Inputs = append(g.skipped.Inputs, report.Inputs...)
		for name, rows := range report.Unloaded {
			g.skipped.Unloaded[name] += rows
		}
	}
}

func (g *grounds) noteClause(c reports.Clause, made string) {
	i := slices.IndexFunc(g.scope, func(met reports.Clause) bool { return met.Clause == c.Clause })
	if i < 0 {
		g.scope = append(g.scope, c)
	} else if view.StandingOf(&c) != view.NotApplicable {
		g.scope[i] = c
	}
	if c.LesserTerm { // Even if it fails on some days, it has no more than that on the others.
		g.lesser[c.Clause] = true
	}
	// Between runs of one moment, a rejection stands.
	latest := g.signOffs[c.Clause]
	if c.Review != nil && (latest.Review == nil || made > latest.made || made == latest.made && c.Review.Status == view.Rejected) {
		g.signOffs[c.Clause] = signOff{c.Review, made}
	}
}

// among gives the clauses of the scope that a set has.
func (g *grounds) among(clauses map[string]bool) view.Scope {
	return slices.DeleteFunc(slices.Clone(g.scope), func(c reports.Clause) bool { return !clauses[c.Clause] })
}

// conclude records what the first page says. The verdict must be known.
func (r *rollup) conclude(vendors []*vendor) {
	g := &r.grounds
	for i := range g.scope {
		g.scope[i].Review = g.signOffs[g.scope[i].Clause].Review
	}
	for i, v := range vendors {
		leftOut := g.among(v.clausesLeftOut())
		r.Vendors[i].LeftOut, r.Vendors[i].LeftOutTopics = leftOut.IDs(), g.scope.Topics(leftOut)
	}
	r.Rejected, r.Stale = g.scope.Reviewed(view.Rejected).IDs(), g.scope.Reviewed(view.Stale).IDs()
	r.LesserTerms, r.OtherProducts = g.scope.Topics(g.among(g.lesser)), view.OtherProducts(&g.skipped)
	r.PeriodGiven, r.Headline = r.from != "", r.word()
	unrecorded := ""
	if g.unrecorded > 0 {
		unrecorded = "Where the rules come from is not recorded in " + english.Count(g.unrecorded, "run") + " of an earlier release."
	}
	r.Basis = view.Sentences(view.RulesBasis(g.chapters), unrecorded, view.ModelMade, view.SignOffBasis(g.scope), view.PeriodBasis(r.PeriodGiven, "the runs"), r.signatures())
}

// clausesLeftOut are those that some day with rows did not have checked in full.
func (v *vendor) clausesLeftOut() map[string]bool {
	leftOut := map[string]bool{}
	for _, products := range v.days {
		for _, d := range products {
			for clause, full := range d.checks() {
				leftOut[clause] = leftOut[clause] || !full
			}
		}
	}
	return leftOut
}

// signatures says how many of the period's runs came in signed bundles.
func (r *rollup) signatures() string {
	used := func(run Run) bool { return run.Use == counted || run.Use == undated }
	all := r.countRuns(used)
	signed := r.countRuns(func(run Run) bool { return used(run) && run.Signer != "" })
	if signed == 0 {
		return "No run came in a signed bundle."
	}
	text := "Every run came in a signed bundle"
	if signed < all {
		text = english.Number(signed) + " of " + english.Count(all, "run") + " came in a signed bundle"
	}
	return text + english.Choose(r.Key != nil, ", and the key is the one that the preparer gave.", ", but no trusted key was given to check who signed.")
}

func (s *Summary) word() string {
	switch {
	case s.Verdict != reports.Conforms:
		return view.WordFail
	case slices.ContainsFunc(s.Vendors, func(v Vendor) bool { return v.InPart > 0 || v.NotSent != nil }), s.AlsoLeftOut != nil:
		return view.WordPassInPart
	}
	return view.WordPass
}

// tone is green only for a whole pass that nothing puts in doubt.
func (s *Summary) tone() doc.Tone {
	switch {
	case s.word() == view.WordFail:
		return doc.Bad
	case s.word() == view.WordPassInPart, s.Rejected != nil, s.Stale != nil, s.SameInputs != nil, view.Inferred(s.Resolutions) > 0:
		return doc.Warn
	}
	return doc.Good
}

// conclusion is the result in a sentence, and then what qualifies it.
func (s *Summary) conclusion() string {
	if reasons := s.failures(); reasons != nil {
		return view.Sentences("The period does not pass: "+strings.Join(reasons, "; ")+".", view.LesserTerms(s.LesserTerms), view.Rejection(s.Rejected), s.sameInputWarning())
	}
	text := "Every business day has a run, and each passes every clause that applies."
	if slices.ContainsFunc(s.Vendors, func(v Vendor) bool { return v.InPart > 0 }) {
		text = "Every business day has a run and none fails, but not every day had all its clauses checked and clean."
	} else if s.word() == view.WordPassInPart {
		text = "What each vendor sent passes on every business day."
	}
	return view.Sentences(text, s.leftOut(), s.alsoLeftOut(), view.LesserTerms(s.LesserTerms), view.Rejection(s.Rejected), s.sameInputWarning(), strings.TrimSpace(s.provisos()))
}

func (s *Summary) alsoLeftOut() string {
	if s.AlsoLeftOut == nil {
		return ""
	}
	return "Left out in some runs or all: " + english.List(s.AlsoLeftOut) + "."
}

// leftOut names the topics in the banner if the vendors have the same ones.
// Otherwise each vendor's own lines name them.
func (s *Summary) leftOut() string {
	var sentences, names []string
	for i := range s.Vendors {
		if v := &s.Vendors[i]; v.LeftOut != nil {
			sentences, names = union(sentences, []string{v.leftOut()}), append(names, title(v.Name))
		}
	}
	switch {
	case sentences == nil:
		return ""
	case len(sentences) > 1:
		return "What was left out is named under each vendor."
	case len(names) < len(s.Vendors):
		return strings.Replace(sentences[0], "Left out", "Left out for "+english.List(names), 1)
	}
	return sentences[0]
}

func (v *Vendor) leftOut() string {
	if v.LeftOut == nil {
		return ""
	}
	return "Left out on some days or all: " + v.LeftOutTopics + "."
}
