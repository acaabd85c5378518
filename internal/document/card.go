package document

// Card is a box of blocks. A Filter hides the cards that do not match it.
type Card struct {
	Tone      Tone
	Facets    []Facet
	Uncounted bool // it is searched, but is not of the kind that the Filter counts
	Blocks    []Block
}

// Facet is a property that cards can be filtered by.
type Facet struct{ Name, Value string }

var cardHTML = newMarkup("card", `<section class="card {{.Tone}}"{{if .Uncounted}} data-uncounted{{end}}{{with .Facets}} data-facets="{{range .}}{{.Name}}={{line .Value}};{{end}}"{{end}}>
{{blocks .Blocks}}</section>
`, `
.card > h2:first-child { margin-top: 12px; }
.card { margin: 14px 0; padding: 2px 16px 10px; border: 1px solid var(--rule); border-left: 4px solid var(--strong, var(--rule)); border-radius: 6px; }`)

func (Card) markup() markup { return cardHTML }

func (c Card) draw(p *pdf) {
	p.need(30)
	p.keepWithNext(func() {
		p.box(strong[c.Tone], p.left, p.y+2, p.width, 0.5)
		p.y += 2.5
	})
	p.blocks(c.Blocks)
	p.y += 1
}

// Item is one entry in a card. A search hides the items that do not match it.
type Item struct {
	Title    Cell
	Aside    string
	Lines    []string
	Code     string
	Keywords string  // searched, but not shown
	Blocks   []Block // after all else
}

var itemHTML = newMarkup("item", `<div class="item"{{with .Keywords}} data-keywords="{{line .}}"{{end}}>
<p class="head"><strong>{{template "cell" .Title}}</strong> <span>{{line .Aside}}</span></p>
{{range .Lines}}<p>{{line .}}</p>
{{end}}{{with .Code}}<pre>{{lines .}}</pre>
{{end}}{{blocks .Blocks}}</div>
`, `
.item { padding: 6px 0; border-top: 1px solid var(--rule); }
.item p { margin: 2px 0; }
.head { display: flex; flex-wrap: wrap; justify-content: space-between; gap: 0 16px; }
.head span { color: var(--soft); overflow-wrap: anywhere; }`)

func (Item) markup() markup { return itemHTML }

func (item Item) draw(p *pdf) {
	p.need(float64(min(len(item.Lines)+3, 8)) * bodyFont.height())
	p.rule(p.width)
	p.y += 1
	title, aside := font{bold, 9, ""}, font{regular, 8.5, Muted}
	p.use(title)
	room := p.width - p.GetStringWidth(p.printable(item.Title.Text)) - 5
	if lines := p.wrap(aside, item.Aside, max(room, 20)); len(lines) == 1 && room >= 20 {
		p.put(aside, p.left+p.width-p.GetStringWidth(lines[0]), p.y, lines[0])
		p.flow(title, item.Title.Text)
	} else {
		p.flow(title, item.Title.Text)
		p.flow(aside, item.Aside)
	}
	for _, line := range item.Lines {
		p.flow(bodyFont, line)
	}
	p.y += 0.8
	if item.Code != "" {
		Code{Text: item.Code}.draw(p)
	}
	p.blocks(item.Blocks)
}

// Filter is a search box, with a menu for each facet of the cards that follow.
// It appears only where scripts run.
type Filter struct{ Noun string }

var filterHTML = newMarkup("filter", `<div id="filter" role="search" data-noun="{{.Noun}}" hidden>
<label>Search <input type="search" id="search"></label>
<output id="shown" aria-live="polite"></output>
</div>
`, `
#filter { display: flex; flex-wrap: wrap; align-items: center; gap: 8px 16px; margin: 12px 0; padding: 10px 12px; background: var(--wash); border-radius: 6px; }
#filter input, #filter select, #filter button { max-width: 100%; padding: 4px 6px; font: inherit; }
#shown { order: 1; color: var(--soft); }`)

func (Filter) markup() markup { return filterHTML }

func (Filter) draw(*pdf) {}
