using Simpang.Analysis.Counts;
using Simpang.Analysis.Sites;
using Simpang.Detect.Counting;
using Simpang.Detect.Gates;

namespace Simpang.Detect.Ground;

/// <summary>Speed, delay, stopped time and the minor arm's queue times, from the journeys' paths.</summary>
internal static class Measurements
{
    /// <summary>Queueing is followed this far back from the entry gate. Further off, a pixel is too many metres.</summary>
    private const double QueueM = 30;

    /// <summary>The fastest 15 % of the vehicles that never stopped set a movement's free-flow time.</summary>
    private const double FreeShare = 0.15;

    private const int MinVehicles = 5;

    /// <summary>A vehicle is at the stop line while its middle is within this distance of where the first in line waits.</summary>
    private const double AtLineM = 1.5;

    private sealed record Run(Journey Journey, Passage Passage, Travel Travel)
    {
        public double Seconds => Journey.Exit!.TimeS - Journey.Entry!.TimeS;

        public double Metres => Travel.At(Journey.Exit!.TimeS);

        public double ApproachS { get; } = Math.Min(Journey.Entry!.TimeS, Travel.Reaching(-QueueM) ?? Travel.StartS);

        public List<(double TimeS, double Seconds)> Stops => field ??= [.. Travel.Stops(ApproachS, Journey.Exit!.TimeS)];

        /// <summary>Where a long stretch was guessed from other vehicles, its times are theirs, not this one's.</summary>
        public bool IsMeasured => Journey.Track.StartS - Journey.Entry!.TimeS < 0.5 && Journey.Exit!.TimeS - Journey.Track.EndS < 0.5 && Seconds > 0;
    }

    /// <summary>At a counting line only the spot speed can be known.</summary>
    public static Passage AtLine(Journey journey, Passage passage, GroundPlane? ground) =>
        ground is not null && new Travel(journey, ground).Speed(passage.EntryS) is var speed && double.IsFinite(speed)
            ? passage with { SpeedKmh = Math.Round(3.6 * speed, 1) }
            : passage;

    /// <returns>The passages in the order given.</returns>
    public static List<Passage> AtJunction(List<(Journey Journey, Passage Passage)> vehicles, Scene scene)
    {
        var runs = vehicles.ConvertAll(vehicle => new Run(vehicle.Journey, vehicle.Passage, new Travel(vehicle.Journey, scene.Ground)));
        var free = runs.FindAll(run => run.IsMeasured && run.Stops.Count == 0);
        var freeSeconds = Typical(free, run => (run.Passage.Movement, run.Journey.Track.IsFourWheeler), run => run.Seconds, FreeShare);
        var anyFreeSeconds = Typical(free, run => run.Passage.Movement, run => run.Seconds, FreeShare);
        var freeSpeed = free.Count >= MinVehicles ? free.Select(run => run.Metres / run.Seconds).Quantile(1 - FreeShare) : null;

        // The first in line waits where the last stops before the junction are made; a few creep further.
        var stopLines = Typical(runs.FindAll(run => run.Stops.Count > 0 && run.Travel.At(run.Stops[^1].TimeS) < run.Metres / 2), run => run.Passage.Movement.From, run => run.Travel.At(run.Stops[^1].TimeS), 0.6);

        return runs.ConvertAll(run =>
        {
            if (!run.IsMeasured)
            {
                return run.Passage;
            }

            var movement = run.Passage.Movement;
            var freeS = freeSeconds.GetValueOrDefault((movement, run.Journey.Track.IsFourWheeler)) ?? anyFreeSeconds.GetValueOrDefault(movement) ?? run.Metres / freeSpeed;
            var passage = run.Passage with
            {
                SpeedKmh = scene.Ground is null ? null : Math.Round(3.6 * run.Metres / run.Seconds, 1),
                DelayS = freeS is > 0 && run.Metres > 0 ? Math.Round(Delay(run, freeS.Value), 2) : null,
                StoppedS = Math.Round(run.Stops.Sum(stop => stop.Seconds), 2),
            };
            return scene.Site.FindArm(movement.From) is { Road: Road.Minor } arm
                ? WithQueueTimes(passage, run, DrawnStopLine(run, arm) ?? stopLines.GetValueOrDefault(arm.Id) ?? 0)
                : passage;
        });
    }

    private static Dictionary<TKey, double?> Typical<TKey>(List<Run> runs, Func<Run, TKey> key, Func<Run, double> value, double share)
        where TKey : notnull =>
        runs.GroupBy(key).Where(group => group.Count() >= MinVehicles).ToDictionary(group => group.Key, group => group.Select(value).Quantile(share));

    private static double Delay(Run run, double freeS)
    {
        var beforeGate = run.Journey.Entry!.TimeS - run.ApproachS + (run.Travel.At(run.ApproachS) * freeS / run.Metres);
        return Math.Max(0, run.Seconds - freeS + Math.Max(0, beforeGate));
    }

    private static double? DrawnStopLine(Run run, Arm arm) =>
        arm.StopLine is [var a, var b] && Crossings.Of(run.Journey.Track, run.Journey.Centres, [new Gate(arm.Id, a, b)]) is [var crossing, ..]
            ? run.Travel.At(crossing.TimeS) - (run.Journey.Track.IsFourWheeler ? 2 : 1)
            : null;

    private static Passage WithQueueTimes(Passage passage, Run run, double stopLineM) =>
        run.Travel.Reaching(stopLineM - AtLineM) is { } reachS && run.Travel.Reaching(stopLineM + AtLineM) is { } departS
            ? passage with
            {
                QueueJoinS = Math.Round(Math.Min(reachS, run.Stops.Count > 0 ? run.Stops[0].TimeS : reachS), 2),
                StopLineS = Math.Round(reachS, 2),
                DepartS = Math.Round(departS, 2),
            }
            : passage;
}
