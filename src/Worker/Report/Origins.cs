using System.Text.Json;
using Simpang.Analysis.Counts;
using Simpang.Analysis.Input;
using Simpang.Analysis.Output;
using Simpang.Analysis.Reports;
using Simpang.Detect.Results;

namespace Simpang.Worker.Report;

/// <summary>What a count's summary tells a report.</summary>
internal static class Origins
{
    public static CountOrigin Of(Summary summary) => new()
    {
        Files = [.. summary.Inputs.Select(input => input.Name)],
        ProgramVersion = summary.Version,
        Model = summary.Model?.File,
        ModelSha256 = summary.Model?.Sha256,
        FilmedS = summary.Filmed.Sum(period => period.Seconds),
        UsableS = summary.Usable.Sum(period => period.Seconds),
        Seen = summary.Tracks.Seen,
        Inferred = summary.Tracks.Inferred,
        Unassigned = summary.Tracks.Unassigned,
        Ignored = summary.Tracks.Ignored,
        GroundResidualM = summary.Ground?.ResidualM,
        Warnings = summary.Warnings,
    };

    /// <summary>Adds the summary that lies beside the counts, if they are the ones that it describes.</summary>
    public static ReportInput WithSummary(ReportInput input, string counts)
    {
        var path = Path.Combine(Path.GetDirectoryName(counts) ?? "", Summary.Name);
        if (!File.Exists(path))
        {
            return input;
        }

        ReportInput Warned(Note note) => input with { Warnings = [.. input.Warnings, note] };
        if (Read(path) is not { } summary)
        {
            return Warned(new($"The {Summary.Name} beside the counts cannot be read, and was left out.", $"Berkas {Summary.Name} di samping hasil pencacahan tidak dapat dibaca dan diabaikan."));
        }

        var vehicles = input.Survey.Intervals.Sum(interval => interval.Counts.Total().All);
        return vehicles == summary.Vehicles ? input with { Origin = Of(summary) }
            : Path.GetFileName(counts) != ResultFolder.Counts ? input
            : Warned(new(
                $"The counts hold {vehicles:0} vehicles, but {summary.Vehicles} were counted from the video. They have been changed since.",
                $"Berkas pencacahan memuat {vehicles:0} kendaraan, sedangkan dari video tercacah {summary.Vehicles}. Berkas itu telah diubah.")) with
            { Origin = Of(summary) };
    }

    private static Summary? Read(string path)
    {
        try
        {
            return JsonSerializer.Deserialize<Summary>(TextFile.Read(path, 256 << 20), Json.Options) is { Format: 1, Inputs: { }, Filmed: { }, Usable: { }, Tracks: { }, Warnings: { } } whole ? whole : null;
        }
        catch (Exception error) when (error is JsonException or InputException)
        {
            return null;
        }
    }
}
