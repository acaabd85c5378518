package main

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"rulecheck/internal/check"
	"rulecheck/internal/check/finding"
	"rulecheck/internal/text/english"
	"rulecheck/reports"
)

const (
	blindSpotsHeading  = "By itself, this config will not catch:"
	notRequiredHeading = "These rules are left out of require, because they could not be checked in full on this delivery:"
)

// blindSpots says, a sentence or two for each, what a drafted config will not
// catch and which flag would.
func blindSpots(given reports.Settings, draft *check.Draft, r *reports.Report) (spots []string) {
	add := func(applies bool, text string) {
		if applies {
			spots = append(spots, text)
		}
	}
	isDated, hasListing := slices.Contains(draft.Columns, "trade_date"), hasInput(r, "listing")
	add(!isDated, "Missing days, months or ladders. The rows have no trade date, so rulecheck cannot tell which are due. Run init again with --as-of and the date of the delivery.")
	add(isDated && given.AsOf != "", "An old file that is sent again. The rows have no date of their own. Give --previous, which recognises an old file by its unchanged prices.")
	add(isDated && given.AsOf == "" && !isRolling(given.Period), "An old file that is sent again. Give --period with the day that each delivery should cover.")
	add(hasListing, "The loss of a far strike or of a month that opens later, or yesterday's prices under today's date. Give --previous with the last good delivery.")
	add(hasListing, "A strike or month that the vendor invents, or never sends. Give --against with the exchange's own file of the same day.")
	add(draft.Strikes == "traded", `Missing strikes and missing months, since the feed lists only the strikes that have traded. If the feed should list every strike, run init on a whole delivery with --strikes all.`)
	switch {
	case !slices.Contains(draft.Columns, "strike"):
		add(hasListing, "Anything about strikes, since the feed has no column for them. If the feed does have such a column, name it in a profile and give --profile.")
	case hasInput(r, "settlements"):
	case draft.HasMoney:
		add(true, "A wrong price for the underlying future, since only the feed gives that price. Give --settlements with prices from another source.")
	default:
		add(true, "Missing strikes at the money, since no input gives the underlying future's price for every month. Give --settlements.")
	}
	add(draft.Unloaded != "", "Faults in options whose chapters are not loaded. "+draft.Unloaded)
	add(draft.NotOwed != nil, fmt.Sprintf("The absence of %s, which this delivery does not list in full on each of its days. Give --products with every product that the vendor must send; a check of this delivery will then name what it lacks.", english.List(draft.NotOwed)))
	return spots
}

func hasInput(r *reports.Report, role string) bool {
	return slices.ContainsFunc(r.Inputs, func(in reports.Input) bool { return in.Role == role })
}

// notRequired names each rule of the owed products that the draft leaves out of
// require, with the reason. Rules that share a reason share a sentence.
func notRequired(draft *check.Draft, r *reports.Report) (sentences []string) {
	var reasons []string
	rules := map[string][]string{}
	for _, c := range r.Clauses {
		rule, _, _ := strings.Cut(c.Clause, "(")
		if !slices.Contains(draft.Products, c.Product) || slices.Contains(draft.Require, rule) || !explainsRule(c, rule, r) {
			continue
		}
		reason := fmt.Sprintf("(%s): %s", strings.ToLower(c.Title), cmp.Or(c.Reason, "only trades show it, and a day may have none"))
		if c.Needs != nil {
			reason += ". It needs " + strings.Join(c.Needs, "; ")
		}
		if rules[reason] == nil {
			reasons = append(reasons, reason)
		}
		rules[reason] = append(rules[reason], c.Clause)
	}
	for _, reason := range reasons {
		sentences = append(sentences, english.List(rules[reason])+" "+reason+".")
	}
	return sentences
}

// explainsRule reports whether a clause is why its rule is not required: it fell
// short, or no part of the rule did.
func explainsRule(c reports.Clause, rule string, r *reports.Report) bool {
	fellShort := func(c reports.Clause) bool { return !c.Inapplicable && (c.Rows == 0 || c.Partial) }
	return fellShort(c) || !slices.ContainsFunc(r.Clauses, func(part reports.Clause) bool { return finding.Covers(rule, part.Clause) && fellShort(part) })
}

// bulleted wraps each text as an item of a list, and returns the lines.
func bulleted(items []string) (lines []string) {
	const widest = 96
	for _, item := range items {
		line := "-"
		for word := range strings.FieldsSeq(item) {
			if len(line)+len(word) >= widest {
				lines, line = append(lines, line), " "
			}
			line += " " + word
		}
		lines = append(lines, line)
	}
	return lines
}
