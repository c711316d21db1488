using Simpang.Analysis.Counts;
using Simpang.Detect.Gates;
using Simpang.Detect.Ground;
using Simpang.Detect.Models;
using Simpang.Detect.Search;
using Simpang.Detect.Tracking;

namespace Simpang.Detect.Counting;

/// <summary>What became of a track. The first two are counted.</summary>
internal enum Fate
{
    /// <summary>Seen at both gates, or crossing the line.</summary>
    Seen,
    Inferred,

    /// <summary>It crossed one gate, and its movement could not be told.</summary>
    Unassigned,

    /// <summary>It was in the junction when filming began or ended.</summary>
    CutShort,
    CrossedNoGate,
    Walker,
    Parked,
    Faint,
}

internal sealed record Outcome(Journey Journey, Fate Fate, Passage? Passage = null);

/// <param name="Outcomes">Every track, the counted ones first and in order of entry.</param>
/// <param name="Strays">Chains of one or two boxes, which never became a track.</param>
/// <param name="Doubles">Second tracks on one vehicle, which were merged into the first.</param>
/// <param name="UnknownLabels">Labels without a meaning, and how many boxes had each.</param>
internal sealed record Count(List<Outcome> Outcomes, int Strays, int Doubles, Dictionary<string, int> UnknownLabels)
{
    public List<Passage> Passages { get; } = [.. Outcomes.Select(outcome => outcome.Passage).OfType<Passage>()];
}

/// <summary>From stored detections to passages. It needs no pixels, so moving a gate recounts in seconds.</summary>
internal static class Counter
{
    /// <summary>A vehicle is seen clearly at some time. These are the least sum and mean of its scores.</summary>
    private const double MinEvidence = 1.2, MinMeanScore = 0.22;

    public static Count Run(Footage footage, Scene scene, ClassMap? map = null, CancellationToken cancel = default)
    {
        var labels = footage.Detections.CountBy(detection => detection.Label).ToDictionary();
        map = new ClassMap { Classes = (map?.Classes ?? new Dictionary<string, Meaning>()).UnionBy(footage.Coverage.Model?.Classes ?? new Dictionary<string, Meaning>(), entry => entry.Key).ToDictionary() };
        var meanings = labels.Keys.ToDictionary(label => label, label => map.MeaningOf(label) ?? Meaning.Ignore);
        var (tracks, strays, doubles) = Tracker.Follow(footage.Detections, meanings, scene.Frame, footage.Coverage.Plan?.Area ?? scene.Frame, cancel);

        var usable = footage.Coverage.Usable();
        var sorted = tracks.ToLookup(WhyNoVehicle);
        var vehicles = sorted[null].ToList();
        var journeys = scene.IsLine
            ? LineCount.Of(vehicles, scene, usable)
            : Completion.Of([.. vehicles.SelectMany(track => Journey.Through(track, scene))], scene, usable);

        var counted = journeys.ToLookup(journey => journey.IsComplete && usable.Exists(period => period.Contains(journey.Entry!.TimeS)));
        var outcomes = Counted([.. counted[true].OrderBy(journey => journey.Entry!.TimeS)], new Classifier(vehicles, scene.Frame, scene.Ground), scene)
            .Concat(counted[false].Select(journey => new Outcome(
                journey,
                journey is { Entry: null, Exit: null } ? Fate.CrossedNoGate : journey.IsComplete || journey.IsCutShort(usable) ? Fate.CutShort : Fate.Unassigned)))
            .Concat(sorted.Where(group => group.Key is not null).SelectMany(group => group.Select(track => new Outcome(new Journey(track, [], null, null), group.Key!.Value))));
        return new Count([.. outcomes], strays, doubles, labels.Where(label => map.MeaningOf(label.Key) is null).ToDictionary());
    }

    private static Fate? WhyNoVehicle(Track track)
    {
        var extent = new Point(track.Path.Max(step => step.Foot.X) - track.Path.Min(step => step.Foot.X), track.Path.Max(step => step.Foot.Y) - track.Path.Min(step => step.Foot.Y));
        return track.Evidence < Math.Max(MinEvidence, MinMeanScore * track.Sightings.Length) ? Fate.Faint
            : extent.Length < 0.3 * track.Path.Average(step => step.Height) ? Fate.Parked
            : Classifier.IsWalker(track) ? Fate.Walker
            : null;
    }

    private static IEnumerable<Outcome> Counted(List<Journey> journeys, Classifier classifier, Scene scene)
    {
        var vehicles = journeys.Select((journey, index) =>
        {
            var (vehicleClass, certainty) = classifier.Classify(journey.Track);
            var movement = scene.IsLine ? LineCount.MovementOf(journey, scene) : journey.Movement;
            return (Journey: journey, Passage: new Passage(Floor(journey.Entry!.TimeS), scene.IsLine ? null : Floor(journey.Exit!.TimeS), movement, vehicleClass)
            {
                Confidence = Math.Round(Confidence(journey) * Math.Sqrt(certainty), 2),
                Inferred = journey.IsInferred,
                Track = index + 1,
            });
        }).ToList();
        var passages = scene.IsLine
            ? vehicles.ConvertAll(vehicle => Measurements.AtLine(vehicle.Journey, vehicle.Passage, scene.Ground))
            : Measurements.AtJunction(vehicles, scene);
        return journeys.Zip(passages, (journey, passage) => new Outcome(journey, journey.IsInferred ? Fate.Inferred : Fate.Seen, passage));
    }

    // Rounding up could carry a vehicle into the next quarter-hour, or past the end of the recording.
    private static double Floor(double timeS) => Math.Floor(timeS * 1000) / 1000;

    /// <summary>Lower for a guessed gate, for little or faint evidence, and for a long time out of sight.</summary>
    private static double Confidence(Journey journey)
    {
        var sightings = journey.Track.Sightings;
        var hiddenS = sightings.Zip(sightings.Skip(1)).Where(pair => pair.Second.TimeS > journey.Entry!.TimeS && pair.First.TimeS < journey.Exit!.TimeS)
            .Select(pair => pair.Second.TimeS - pair.First.TimeS).DefaultIfEmpty().Max();
        var clarity = Math.Min(1, 0.5 + sightings.Average(sighting => sighting.Score));
        return journey.Certainty * clarity * (1 - Math.Exp(-journey.Track.Evidence / 3)) / (1 + (0.2 * Math.Max(0, hiddenS - 0.25)));
    }
}
