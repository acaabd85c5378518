package judge

import (
	"fmt"
	"slices"

	"rulecheck/internal/check/finding"
	"rulecheck/internal/readings"
	"rulecheck/internal/text/exact"
	"rulecheck/reference"
)

func relyOnLadder(h Held, to *finding.Ledger) {
	to.Rely(readings.BusinessDay, readings.AtTheMoney, readings.FirstDay)
	if h.Ladder.Tiers != nil {
		to.Rely(readings.Tiers)
	}
	if rules := h.Rules(); !rules.PositiveStrikesOnly && !rules.OnlyPositiveRequired {
		to.Rely(readings.NegativeStrikes)
	}
	if h.Ladder.Wings != nil {
		to.Rely(readings.Wings, readings.WingSlips, readings.WingsAfterMove)
	}
	if h.Ladder.Optional.Len() > 0 {
		to.Rely(readings.BasisFirstDay)
	}
	if h.Stage() == reference.FirstDay || h.Before != nil {
		to.Rely(readings.StrayStrikes)
	}
	if h.Ladder.Topic == reference.TopicResolutions {
		to.Rely(readings.StrikeResolutions)
	}
}

func missingWords(h Held) finding.Words {
	p, ladder := h.Month.Product, h.Ladder
	working := fmt.Sprintf("%s settled at %s on %s, so %s is at the money", p.SettlementCode(), h.Centre.Price, p.On(h.Day).Before, p.StrikeAt(ladder.AtTheMoney))
	if band := slices.Collect(ladder.Band.All()); len(band) > 0 {
		working += fmt.Sprintf(" and the band runs from %s to %s", p.StrikeAt(band[0]), p.StrikeAt(band[len(band)-1]))
	}
	if rules := h.Rules(); ladder.Wings != nil {
		working += fmt.Sprintf(", with %d strikes %s apart beyond each end", rules.WingStrikes, exact.Dollars(rules.WingIncrement))
	}
	for _, tier := range h.Rules().Tiers() {
		working += fmt.Sprintf(", then %d strikes %s apart", tier.Strikes, exact.Dollars(tier.Increment))
	}
	words := finding.Words{Expected: "listed", Message: "required, but not listed", Working: []string{working + "."}, RestsOn: finding.ByFeed}
	if h.Centre.isSeparate() {
		words.RestsOn = finding.BySeparate
	}
	return words
}
