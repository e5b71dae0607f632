package unicast

import (
	"encoding/binary"
	"math"
	"slices"

	"nsgo/sdk"
)

const (
	distanceVectorName = "Agent/rtProto/DV"
	metricBytes        = 8
)

// distanceVector is distributed Bellman-Ford, with triggered updates and poisoned reverse (manual section 30.3).
type distanceVector struct {
	Agent
	infinity  float64
	neighbors []*vectorPeer // as Agent.Peers
	recovered []*vectorPeer // those owed an update because their link has come back
}

type vectorPeer struct {
	*Interface
	heard *peer
	wasUp bool
}

func distanceVectorClass() *sdk.Class {
	class := ProtocolClass("DV", "distance-vector routing", func() sdk.Instance { return &distanceVector{} })
	class.Defaults = map[string]string{"preference_": "120", "INFINITY": "32", "UNREACHABLE": "-1", "advertInterval": "2"}
	return class
}

func (d *distanceVector) Init(args []sdk.Word) error {
	if err := d.Agent.Init(args); err != nil {
		return err
	}
	d.Type, d.infinity = DistanceVectorType, infinityOf(&d.Object, distanceVectorName)
	for id := range d.Routes {
		d.Routes[id].Preference = d.Preference
	}
	d.advertise(distanceVectorName, 0.9, 1.1, func() { d.SendUpdates(1) })
	return nil
}

func (d *distanceVector) Start() {
	d.neighbors = nil
	for _, out := range d.Peers {
		heard, _ := d.Resolve(d.Self().Get("peers_(" + string(out.Link.Call("dst")) + ")")).Local().(*peer)
		d.neighbors = append(d.neighbors, &vectorPeer{out, heard, out.IsUp()})
	}
}

// InterfacesChanged forgets all that was heard over a link that has failed.
func (d *distanceVector) InterfacesChanged() {
	d.recovered = nil
	for _, n := range d.neighbors {
		switch up := n.IsUp(); {
		case up == n.wasUp:
		case up:
			n.wasUp, d.recovered = true, append(d.recovered, n)
		default:
			n.wasUp = false
			for id := range n.heard.metrics {
				n.heard.metrics[id] = d.infinity
			}
		}
	}
}

// SendUpdates tells every peer if there are changes, and otherwise only those just recovered.
func (d *distanceVector) SendUpdates(changes int) {
	audience := d.recovered
	if d.recovered = nil; changes != 0 {
		audience = d.neighbors
	}
	installed := d.table.Local().(*table).entries
	for _, n := range audience {
		if !n.IsUp() {
			continue
		}
		p := d.PacketFor(n.Interface, len(installed)) // a byte for each destination
		for i := range installed {
			metric := installed[i].Metric
			if metric < 0 || slices.Contains(installed[i].Links, n.Link) {
				metric = d.infinity
			}
			p.Data = binary.LittleEndian.AppendUint64(p.Data, math.Float64bits(metric))
		}
		d.Send(p)
	}
}

// Receive takes a peer's vector.
func (d *distanceVector) Receive(p *sdk.Packet) {
	from := slices.Index(d.Peers, d.SenderOf(p))
	if from < 0 || len(p.Data) != metricBytes*len(d.Routes) {
		d.Warnf("node %d ignores the updates of node %d, to which it has no link; DV needs duplex links", d.ID, p.Src.Node)
		d.Free(p)
		return
	}
	metrics, cost, news := d.neighbors[from].heard.metrics, d.neighbors[from].Cost(), false
	for id, known := range metrics {
		metrics[id] = min(math.Float64frombits(binary.LittleEndian.Uint64(p.Data[id*metricBytes:]))+cost, d.infinity)
		news = news || metrics[id] != known
	}
	d.Free(p)
	if news {
		d.ComputeRoutes()
		d.Offer()
	} else {
		const heardNothingNew = -1
		d.table.Local().(*table).flagMulticast(heardNothingNew)
	}
}
