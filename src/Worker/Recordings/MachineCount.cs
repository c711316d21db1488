using Simpang.Analysis.Counts;
using Simpang.Analysis.Input;
using Simpang.Analysis.Sites;
using Simpang.Detect;
using Simpang.Detect.Counting;
using Simpang.Detect.Results;
using Simpang.Detect.Tracking;
using Simpang.Worker.Storage;

namespace Simpang.Worker.Recordings;

/// <summary>Where a counted vehicle was in the picture, a few times a second.</summary>
/// <param name="Boxes">Five numbers for each moment: seconds after <paramref name="StartS"/>, then left, top, width and height in the site's frame.</param>
internal sealed record Trail(double StartS, double EndS, float[] Boxes)
{
    private const double StepS = 0.19;

    public static Trail Of(Track track)
    {
        var (boxes, sightings, lastS) = (new List<float>(), track.Sightings, double.NegativeInfinity);
        var startS = sightings[0].TimeS;
        foreach (var sighting in sightings.Where((sighting, index) => sighting.TimeS - lastS >= StepS || index == sightings.Length - 1))
        {
            var box = sighting.Box;
            boxes.AddRange([(float)Math.Round(sighting.TimeS - startS, 3), MathF.Round(box.Left), MathF.Round(box.Top), MathF.Round(box.Width), MathF.Round(box.Height)]);
            lastS = sighting.TimeS;
        }

        return new Trail(startS, sightings[^1].TimeS, [.. boxes]);
    }

    /// <summary>Its box at a time, or at its nearer end if it was not there then.</summary>
    public Box At(double timeS)
    {
        var next = 0;
        while (next < Boxes.Length - 5 && StartS + Boxes[next] < timeS)
        {
            next += 5;
        }

        var last = Math.Max(0, next - 5);
        var share = Boxes[next] > Boxes[last] ? Math.Clamp((float)(timeS - StartS - Boxes[last]) / (Boxes[next] - Boxes[last]), 0, 1) : 0;
        float Part(int part) => float.Lerp(Boxes[last + part], Boxes[next + part], share);
        return new Box(Part(1), Part(2), Part(3), Part(4));
    }
}

internal sealed record MachineVehicle(Passage Passage, Trail Trail);

/// <summary>One stored count, before any correction.</summary>
/// <param name="Site">The site as it was counted.</param>
/// <param name="Vehicles">In order of entry.</param>
internal sealed record MachineCount(string Stamp, Summary Summary, Site Site, IReadOnlyList<PlacedFile> Files, IReadOnlyList<MachineVehicle> Vehicles)
{
    public const string Name = "vehicles.json.gz";

    public static bool IsIn(string folder) => File.Exists(Path.Combine(folder, Name));

    public static void Write(string folder, Site site, IReadOnlyList<PlacedFile> files, IEnumerable<Outcome> outcomes) => Stored.Write(
        Path.Combine(folder, Name),
        new Content(site, files, [.. outcomes.Where(outcome => outcome.Passage is not null).Select(outcome => new MachineVehicle(outcome.Passage!, Trail.Of(outcome.Journey.Track)))]));

    public static MachineCount Read(string folder)
    {
        var content = Stored.Read<Content>(Path.Combine(folder, Name));
        return new(Path.GetFileName(folder), Stored.Parse<Summary>(TextFile.Read(Path.Combine(folder, Summary.Name), 256 << 20)), content.Site, content.Files, content.Vehicles);
    }

    private sealed record Content(Site Site, IReadOnlyList<PlacedFile> Files, IReadOnlyList<MachineVehicle> Vehicles);
}
