package document

import "strings"

// pendingLink is some words that lead to an anchor, which may be yet to come.
type pendingLink struct {
	anchor              string
	page                int
	x, y, width, height float64
}

// anchor makes the present place the target of the links to an id.
func (p *pdf) anchor(id string) {
	if id != "" && !p.lead.measuring {
		p.anchors[id] = p.AddLink()
		p.SetLink(p.anchors[id], p.y, p.PageNo())
	}
}

// link notes that a word on the present line leads to an address.
func (p *pdf) link(address string, x, width, height float64) {
	_, anchor, found := strings.Cut(address, "#")
	if !found || p.lead.measuring {
		return
	}
	if len(p.links) > 0 {
		if last := &p.links[len(p.links)-1]; last.anchor == anchor && last.page == p.PageNo() && last.y == p.y {
			last.width = x + width - last.x
			return
		}
	}
	p.links = append(p.links, pendingLink{anchor, p.PageNo(), x, p.y, width, height})
}

// drawLinks underlines the links whose anchors are in this file, and makes them
// work. The rest stay plain text, since a PDF travels without the site.
func (p *pdf) drawLinks() {
	for _, l := range p.links {
		if target, here := p.anchors[l.anchor]; here {
			p.SetPage(l.page)
			p.box(colour{140, 168, 208}, l.x, l.y+l.height*0.86, l.width, 0.15)
			p.Link(l.x, l.y, l.width, l.height, target)
		}
	}
}
