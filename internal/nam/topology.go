package nam

import (
	"bytes"
	"math"
	"slices"
	"strings"

	"nsgo/pluginapi/units"
)

// node makes a node at its first mention, since ns writes labels before it declares their nodes.
func (r *reader) node(id int32) *Node {
	if r.nodes[id] == nil {
		r.nodes[id] = &Node{ID: id, Looks: Tracks{}, Marks: Tracks{}, Agents: Tracks{}, Variables: Tracks{}}
		r.Nodes = append(r.Nodes, r.nodes[id])
	}
	return r.nodes[id]
}

func (r *reader) link(from, to int32) *Link {
	key := Lane{min(from, to), max(from, to)}
	if r.links[key] == nil {
		r.links[key] = &Link{From: r.node(from).ID, To: r.node(to).ID, QueueAngles: map[int32]float64{}, Looks: Tracks{}}
		r.Links = append(r.Links, r.links[key])
	}
	return r.links[key]
}

func (r *reader) nodeEvent() bool {
	id, ok := r.integer('s')
	if !ok || id < 0 {
		return r.text[0] == 'f' && r.has('X') // the manual's deletion of a variable names no node
	}
	node, name := r.node(id), string(r.value('n'))
	whileItExists := func(value []byte) []byte {
		if r.has('X') || r.has('x') {
			return nil
		}
		return value
	}
	switch r.text[0] {
	case 'n':
		r.changeLooks(node.Looks)
		r.describeNode(node)
	case 'm':
		node.Marks.set(name, r.time, whileItExists(slices.Concat(r.value('h'), []byte(" "), r.value('c'))))
	case 'a':
		node.Agents.set(name, r.time, whileItExists([]byte("attached")))
	case 'f':
		node.Variables.set(string(r.value('a'))+" "+name, r.time, whileItExists(r.value('v')))
	}
	return true
}

func (r *reader) describeNode(node *Node) {
	if r.has('v') {
		node.Shape, node.Address = string(r.value('v')), string(r.value('a'))
	}
	if !r.has('x') || !r.has('y') {
		return
	}
	if r.time == beforeStart || !node.Placed {
		node.Placed, node.X, node.Y = true, r.number('x'), r.number('y')
	}
	if r.time != beforeStart {
		node.Moves = append(node.Moves, Move{r.time, r.number('x'), r.number('y'), r.number('U'), r.number('V'), r.number('T')})
	}
}

func (r *reader) changeLooks(looks Tracks) {
	take := func(name string, flag byte) {
		if r.has(flag) {
			looks.set(name, r.time, r.value(flag))
		}
	}
	if state := string(r.value('S')); state == "UP" || state == "DOWN" {
		take("state", 'S')
	}
	take("color", 'c')
	take("label", 'b')
	take("label", 'l')
	take("labelColor", 'e')
	take("labelAt", 'p')
}

func (r *reader) linkEvent() bool {
	from, hasFrom := r.integer('s')
	to, hasTo := r.integer('d')
	if !hasFrom || !hasTo || from < 0 || to < 0 {
		return false
	}
	if lan := r.node(from).LAN; lan != nil || r.text[0] == 'L' {
		if lan != nil && from != to && !slices.Contains(lan.Members, to) {
			lan.Members = append(lan.Members, r.node(to).ID)
		}
		return lan != nil
	}
	if r.node(to).LAN != nil {
		return true
	}
	link := r.link(from, to)
	if r.text[0] == 'q' {
		// ns names a queue's link backwards: queuePos on 2 to 3 gives "-s 3 -d 2".
		link.QueueAngles[to] = math.Pi * r.number('a')
		return true
	}
	r.changeLooks(link.Looks)
	if r.has('r') {
		link.From, link.To, link.Medium, link.Angle = from, to, r.medium(), orientation(r.value('o'))
		if r.has('O') {
			link.Angle = orientation(r.value('O'))
		}
	}
	return true
}

func (r *reader) declareLAN() bool {
	id, ok := r.integer('n')
	if ok = ok && id >= 0; ok {
		r.node(id).LAN = &LAN{Medium: r.medium()}
	}
	return ok
}

func (r *reader) medium() Medium {
	sane := func(value float64) float64 {
		if value > 0 && value < largest {
			return value
		}
		return 0
	}
	return Medium{sane(units.Bandwidth(string(r.value('r')))), sane(units.Time(string(r.value('D'))))}
}

// orientation reads "right-up", "200deg", or a multiple of pi. It is nil for anything else.
func orientation(text []byte) *float64 {
	number, inDegrees := bytes.CutSuffix(text, []byte("deg"))
	if turns, ok := parseNumber(number); ok {
		if inDegrees {
			turns /= 180
		}
		return new(turns * math.Pi)
	}
	count := func(word string) float64 { return float64(strings.Count(string(text), word)) }
	x, y := count("right")-count("left"), count("up")-count("down")
	if x == 0 && y == 0 {
		return nil
	}
	return new(math.Atan2(y, x))
}
