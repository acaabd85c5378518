package site

import (
	doc "rulecheck/internal/document"
	"rulecheck/internal/review/catalog"
	"rulecheck/internal/review/signoff"
	"rulecheck/internal/text/english"
)

// subject is what a decision that is made on the site covers.
func (s *Site) subject() signoff.Subject {
	return signoff.Subject{Rulebook: s.Rulebook, Clauses: s.Outcome.Clauses, Copies: s.Copies}
}

func (s *Site) decisionForm(c *catalog.Clause) doc.DecisionForm {
	form := doc.DecisionForm{Clause: c.ID}
	_, failed := s.Outcome.Count(c)
	review := signoff.Review{Subject: s.subject(), Ledger: &signoff.Ledger{}, Failures: map[string]int{c.ID: failed}}
	if s.Review != nil {
		review.Ledger = s.Review.Ledger
	}
	if obstacles := review.Obstacles(c.ID); obstacles != nil {
		form.Caution = "An approval will not count while " + english.List(obstacles) + "."
	}
	return form
}

func (s *Site) decisionBar() (bar doc.DecisionBar) {
	subject := s.subject()
	for _, c := range clausesOf(s.chapters(rulebook, specified)) {
		clause := doc.Decidable{Clause: c.ID, Link: link(c), Fingerprint: subject.Content(c.ID).Fingerprint()}
		if rejection := s.openRejection(c); rejection != nil {
			clause.Rejection = rejection.SHA256
		}
		bar = append(bar, clause)
	}
	return bar
}

var howToSignOff = []doc.Block{
	doc.Heading{Level: 2, Text: "To sign off"},
	doc.Paragraph{Text: "Open a chapter, and choose Approve or Reject under each clause. A rejection needs a comment. This browser keeps your decisions as you go from page to page, and sends them nowhere."},
	doc.Paragraph{Text: "When you have finished, enter your name at the foot of any page and choose Save decisions. Send the saved file to whoever keeps the ledger, who records it with these commands. Each also needs any of the flags --chapter, --features, --resolutions and --rulebook that these pages were made with."},
	doc.Code{Text: "rulecheck review sign --from rulecheck-decisions.json --ledger signoffs.yaml\nrulecheck docs --out site --ledger signoffs.yaml"},
	doc.Paragraph{Text: "A sign-off goes stale if the clause's statement, readings, terms or examples later change, or if the exchange's wording does."},
}
