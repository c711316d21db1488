using Simpang.Detect.Models;

namespace Simpang.Detect.Tracking;

/// <summary>Turns the model's boxes into one sighting for each vehicle in each frame.</summary>
internal sealed class Fusion(IReadOnlyDictionary<string, Meaning> meanings, Box area)
{
    /// <summary>Boxes with different labels that overlap this much are one thing that the model is unsure of.</summary>
    private const float SameThing = 0.55f;

    /// <summary>The worst seating that still pairs. Real boxes have heavier tails than a chi-square.</summary>
    private static readonly double MaxMisfit = K.V("MaxMisfit", 20);

    /// <summary>A box's edges wander by about this share of its size from frame to frame.</summary>
    private static readonly float Jitter = (float)K.V("Jitter", 0.06);
    private static readonly float RiderY = (float)K.V("RiderY", 1);
    private static readonly float SizeN = (float)K.V("SizeN", 1);

    private readonly Assignment assignment = new();
    private readonly List<Offer> offers = [];
    private readonly List<Detection> riders = [], machines = [], bodies = [];

    public (List<Sighting> TwoWheelers, List<Sighting> FourWheelers) Fuse(List<Detection> detections)
    {
        var seating = LearnSeating(detections);
        var (twoWheelers, fourWheelers) = (new List<Sighting>(), new List<Sighting>());
        foreach (var (first, end) in Frames(detections))
        {
            Sort(detections, first, end);
            AddTwoWheelers(seating, twoWheelers);
            foreach (var body in bodies)
            {
                fourWheelers.Add(Sight(body, body.Box, body.Box, body.Score, Parts.Body, Jitter * body.Box.Width / body.Box.Height, Jitter, 2 * Jitter));
            }
        }

        return (twoWheelers, fourWheelers);
    }

    private static IEnumerable<(int First, int End)> Frames(List<Detection> detections)
    {
        for (int first = 0, end = 1; end <= detections.Count; end++)
        {
            if (end == detections.Count || detections[end].TimeS != detections[first].TimeS)
            {
                yield return (first, end);
                first = end;
            }
        }
    }

    private static void DropDoubles(List<Detection> boxes)
    {
        boxes.Sort(static (a, b) => (b.Score, a.Box.Left, a.Box.Top).CompareTo((a.Score, b.Box.Left, b.Box.Top)));
        for (var i = 1; i < boxes.Count; i++)
        {
            for (var j = 0; j < i; j++)
            {
                if (boxes[i].Box.Overlap(boxes[j].Box) > (boxes[i].Label == boxes[j].Label ? 0.8 : SameThing))
                {
                    boxes.RemoveAt(i--);
                    break;
                }
            }
        }
    }

    private Seating LearnSeating(List<Detection> detections)
    {
        var pairs = new List<(Box, Box)>();
        var every = 1 + (detections.Count / 50_000);
        foreach (var (first, end) in Frames(detections).Where((_, index) => index % every == 0))
        {
            Sort(detections, first, end);
            var riderOf = Pair(Seating.Usual);
            for (var machine = 0; machine < machines.Count; machine++)
            {
                if (riderOf[machine] >= 0)
                {
                    pairs.Add((riders[riderOf[machine]].Box, machines[machine].Box));
                }
            }
        }

        return Seating.Learn(pairs);
    }

    private void Sort(List<Detection> detections, int first, int end)
    {
        riders.Clear();
        machines.Clear();
        bodies.Clear();
        for (var i = first; i < end; i++)
        {
            if (detections[i].Box is { Width: >= 1, Height: >= 1 })
            {
                (meanings[detections[i].Label] switch
                {
                    Meaning.Ignore => null,
                    Meaning.Rider => riders,
                    Meaning.MC or Meaning.UM => machines,
                    _ => bodies,
                })?.Add(detections[i]);
            }
        }

        DropDoubles(riders);
        DropDoubles(machines);
        DropDoubles(bodies);
    }

    private ReadOnlySpan<int> Pair(Seating seating)
    {
        offers.Clear();
        for (var rider = 0; rider < riders.Count; rider++)
        {
            for (var machine = 0; machine < machines.Count; machine++)
            {
                if (MaxMisfit - seating.Misfit(riders[rider].Box, machines[machine].Box) is > 0 and var gain)
                {
                    offers.Add(new Offer(rider, machine, gain + (4 * (riders[rider].Score + machines[machine].Score))));
                }
            }
        }

        return assignment.Solve(riders.Count, machines.Count, offers);
    }

    private void AddTwoWheelers(Seating seating, List<Sighting> sightings)
    {
        var riderOf = Pair(seating);
        var first = sightings.Count;
        for (var i = 0; i < machines.Count; i++)
        {
            var machine = machines[i];
            if (riderOf[i] < 0)
            {
                sightings.Add(Sight(machine, machine.Box, seating.FromMachine(machine.Box), machine.Score, Parts.Machine, Jitter, Jitter, SizeN * seating.MachineHeight.Deviation * 1.5));
                continue;
            }

            var rider = riders[riderOf[i]];
            var shift = (rider.Box.Foot.X - machine.Box.Foot.X) / 2;
            var whole = Box.Between(machine.Box.Left + shift, rider.Box.Top, machine.Box.Right + shift, machine.Box.Bottom);
            var score = 1 - ((1 - rider.Score) * (1 - machine.Score));
            sightings.Add(Sight(machine, machine.Box.Union(rider.Box), whole, score, Parts.Rider | Parts.Machine, Jitter, Jitter, SizeN * Jitter * 1.3));
        }

        for (var i = 0; i < riders.Count; i++)
        {
            if (!riderOf.Contains(i))
            {
                var (rider, parts) = (riders[i], Parts.Rider);
                for (var machine = 0; machine < machines.Count; machine++)
                {
                    var seated = sightings[first + machine].Box.Union(machines[machine].Box);
                    parts |= seated.Shared(rider.Box) > 0.6 * rider.Box.Area && rider.Box.Height > 0.3 * seated.Height ? Parts.Spare : 0;
                }

                var unsure = seating.RiderHeight.Deviation;
                sightings.Add(Sight(rider, rider.Box, seating.FromRider(rider.Box), rider.Score, parts, Math.Max(Jitter, seating.Aside.Deviation), RiderY * double.Hypot(Jitter, unsure), SizeN * unsure * 1.5));
            }
        }
    }

    /// <summary>The noises are shares of the whole height.</summary>
    private Sighting Sight(Detection source, Box seen, Box whole, float score, Parts parts, double noiseX, double noiseY, double noiseSize)
    {
        // Boxes that reach the edge stop there, give or take their jitter.
        var (edgeX, edgeY) = (1 + (0.02 * seen.Width), 1 + (0.02 * seen.Height));
        var side = seen.Left < area.Left + edgeX || seen.Right > area.Right - edgeX;
        var (top, bottom) = (seen.Top < area.Top + edgeY, seen.Bottom > area.Bottom - edgeY);
        return new Sighting(source.TimeS, whole, score, parts, meanings[source.Label])
        {
            NoiseX = (float)((noiseX + (side ? 0.15 : 0)) * whole.Height) + 0.5f,
            NoiseY = (float)((noiseY + (bottom ? 0.25 : 0) + (side || top ? 0.05 : 0)) * whole.Height) + 0.5f,
            NoiseSize = (float)(noiseSize + (top || bottom ? 0.6 : 0) + (side ? 0.15 : 0)),
            IsCut = side || top || bottom,
        };
    }
}
