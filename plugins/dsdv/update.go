package dsdv

import (
	"encoding/binary"

	"nsgo/plugins/wireless"
	"nsgo/sdk"
)

// advert is one route in an update. A packet's Data is a run of them.
type advert struct {
	destination, metric int
	sequence            uint32
}

const advertBytes = 12

func (ad advert) appendTo(data []byte) []byte {
	for _, word := range [...]uint32{uint32(ad.destination), uint32(ad.metric), ad.sequence} {
		data = binary.BigEndian.AppendUint32(data, word)
	}
	return data
}

func advertAt(p *sdk.Packet, i int) advert {
	data := p.Data[i*advertBytes:][:advertBytes]
	return advert{int(int32(binary.BigEndian.Uint32(data))), int(binary.BigEndian.Uint32(data[4:])), binary.BigEndian.Uint32(data[8:])}
}

// advertCount is the number that a receiver reads: ns-2 holds it in one byte.
func advertCount(p *sdk.Packet) int { return int(uint8(len(p.Data) / advertBytes)) }

// newUpdate returns a full dump or an incremental update, or nil if there is nothing to say.
func (a *Agent) newUpdate(full bool) *sdk.Packet {
	p := a.NewPacket(wireless.IPHeaderBytes)
	p.Dst = sdk.Address{Node: sdk.Broadcast, Port: wireless.RoutingPort}
	wireless.SetNextHop(p, sdk.Broadcast)
	if full {
		a.renewSequence()
	}
	now := a.Now()
	for _, r := range a.routes.all {
		if r.advertiseAt > now || !full && !r.changed() {
			continue
		}
		if !full && a.Verbose != 0 {
			a.Tracef("VCT %.5f _%d_ %d", now, a.address, r.destination)
		}
		p.Data = advert{r.destination, r.metric, r.sequence}.appendTo(p.Data)
		// A new metric is repeated in every update up to the next full dump.
		r.advertisedMetric, r.newSequence, r.newMetric = r.metric, false, r.newMetric && !full
	}
	if len(p.Data) == 0 {
		a.Free(p)
		return nil
	}
	if advertCount(p) < len(p.Data)/advertBytes {
		a.Warnf("an update has more than 255 routes, and as in ns-2 its receivers miss some; for this many nodes use AODV or DSR")
	}
	p.Size += len(p.Data)
	return p
}

func (e *entry) changed() bool { return e.newSequence || e.newMetric }

// renewSequence goes from 0 to 4 the first time, as ns-2 does.
func (a *Agent) renewSequence() {
	own, _ := a.routes.to(a.address)
	own.sequence = max(own.sequence, 2) + 2
}
