using MediatR;
using Simpang.Analysis.Capacity;
using Simpang.Analysis.Counts;
using Simpang.Analysis.Output;
using Simpang.Analysis.Peak;
using Simpang.Analysis.Regression;
using Simpang.Analysis.Scenarios;
using Simpang.Analysis.Sites;
using Simpang.Analysis.Statistics;
using Simpang.Worker.Cli;
using Simpang.Worker.Service;
using Simpang.Worker.Storage;

namespace Simpang.Worker.Figures;

/// <summary>A page of the site's counts, with the warnings that hold for them all.</summary>
internal sealed record CountsPage(IReadOnlyList<CountInterval> Items, int Total, int Offset, int Limit, IReadOnlyList<Note> Warnings);

internal sealed record ListSiteCounts(Guid Site, Paging Paging) : IRequest<CountsPage>, IPaged;

/// <param name="Manual">In place of the site's own choice.</param>
internal sealed record GetPeak(Guid Site, Manual? Manual = null) : IRequest<PeakHour>;

/// <param name="Start">The hour to analyse in place of the peak.</param>
/// <param name="Editions">Adds the same study under all three editions.</param>
internal sealed record GetAnalysis(
    Guid Site, Manual? Manual = null, Guid? Scenario = null, DateTime? Start = null, bool Editions = false, bool Propose = false, bool ComparePhases = false) : IRequest<Study>;

internal sealed record GetModels(Guid Site, FitOptions Options) : IRequest<FitResult>;

/// <summary>Applies the site's own regressions to other flows.</summary>
internal sealed record PredictAtSite(Guid Site, IReadOnlyDictionary<string, double> Values) : IRequest<List<Prediction>>;

/// <summary>These are worked out from the present inputs, not read from the stored files, so they are never behind and have both languages.</summary>
internal sealed class FigureHandlers(SiteFigures figures, Memo memo) :
    IRequestHandler<ListSiteCounts, CountsPage>, IRequestHandler<GetPeak, PeakHour>, IRequestHandler<GetAnalysis, Study>, IRequestHandler<GetModels, FitResult>,
    IRequestHandler<PredictAtSite, List<Prediction>>
{
    public async Task<CountsPage> Handle(ListSiteCounts request, CancellationToken cancellationToken)
    {
        var survey = (await figures.CountsAsync(request.Site, cancellationToken)).Survey;
        var page = request.Paging.Of(survey.Intervals);
        return new(page.Items, page.Total, page.Offset, page.Limit, survey.Warnings);
    }

    public async Task<PeakHour> Handle(GetPeak request, CancellationToken cancellationToken)
    {
        var counts = await figures.CountsAsync(request.Site, cancellationToken);
        return await memo.GetAsync($"{request}", counts.Stamp, () => PeakFinder.Find(counts.Counted(), counts.Site, MethodOf(counts, request.Manual)));
    }

    public async Task<Study> Handle(GetAnalysis request, CancellationToken cancellationToken)
    {
        var counts = await figures.CountsAsync(request.Site, cancellationToken);
        var scenario = request.Scenario is { } id ? counts.Scenarios.FirstOrDefault(one => one.Id == id) ?? throw Refusal.NotFound<ScenarioRow>(id) : null;
        var options = new StudyOptions { Scenario = scenario?.Scenario, Start = request.Start, Propose = request.Propose, ComparePhases = request.ComparePhases };
        return await memo.GetAsync($"{request}", counts.Stamp, () => request.Editions
            ? Studies.SideBySide(counts.Site, counts.Counted(), MethodOf(counts, request.Manual), options)
            : Studies.Run(counts.Site, counts.Counted(), MethodOf(counts, request.Manual), options));
    }

    public async Task<FitResult> Handle(GetModels request, CancellationToken cancellationToken) =>
        await figures.FitAsync(await figures.CountsAsync(request.Site, cancellationToken), request.Options);

    public async Task<List<Prediction>> Handle(PredictAtSite request, CancellationToken cancellationToken)
    {
        var models = ModelFile.Of(await Handle(new GetModels(request.Site, new FitOptions()), cancellationToken));
        return models.Models.Count > 0
            ? models.Predict(models.Checked(request.Values.Select(value => (value.Key, value.Value))))
            : throw Refusal.Conflict("No model could be fitted to this site's recordings.");
    }

    private static Method MethodOf(SiteCounts counts, Manual? manual) => counts.Method with { Manual = manual ?? counts.Method.Manual };
}

internal static class FigureRoutes
{
    public static void MapFigures(this IEndpointRouteBuilder api)
    {
        var site = api.MapGroup("/sites/{id:guid}").WithTags("Counts and analyses");
        site.MapGet("/counts", (Guid id, [AsParameters] Paging paging, ISender sender) => sender.Send(new ListSiteCounts(id, paging)))
            .WithSummary("The counts of all recordings and imports, after corrections.");
        site.MapGet("/peak", (Guid id, string? manual, ISender sender) => sender.Send(new GetPeak(id, Requests.Choice<Manual>(manual, "manual"))));
        site.MapGet("/analysis", (Guid id, string? manual, Guid? scenario, string? start, bool? editions, bool? propose, bool? compare_phases, ISender sender) =>
                sender.Send(new GetAnalysis(id, Requests.Choice<Manual>(manual, "manual"), scenario, StartTime.Parse(start, "start"), editions ?? false, propose ?? false, compare_phases ?? false)))
            .WithSummary("Capacity and delay in the peak hour, as `simpang analyse --json` gives them.");
        site.MapGet("/models", async (Guid id, double? bin, string? select, string? form, ISender sender) => (await sender.Send(new GetModels(id, new FitOptions
        {
            BinMinutes = bin,
            Selection = Requests.Choice<Selection>(select, "select") ?? Selection.Backward,
            Form = Requests.Choice<Form>(form, "form") ?? Form.Linear,
        }))).Brief()).WithSummary("The regressions, as `simpang fit --json` gives them.");
        site.MapPost("/models/predict", (Guid id, Body<Dictionary<string, double>> body, ISender sender) => sender.Send(new PredictAtSite(id, body.Value)))
            .WithSummary("Apply the regressions to the given values of their predictors.");

        var imports = api.MapGroup("").WithTags("Imported counts");
        imports.MapGet("/sites/{id:guid}/imports", (Guid id, [AsParameters] Paging paging, ISender sender) => sender.Send(new ListImports(id, paging)));
        imports.MapPost("/sites/{id:guid}/imports", async (Guid id, string? name, string? date_order, bool? preview, HttpRequest request, ISender sender, CancellationToken cancel) =>
        {
            var content = request.FileBody(SurveyFile.MaxBytes);
            var imported = await sender.Send(new ImportCounts(id, name ?? "counts", content, Requests.Choice<DateOrder>(date_order, "date_order"), preview ?? false), cancel);
            return TypedResults.Json(imported, statusCode: imported.Import is null ? StatusCodes.Status200OK : StatusCodes.Status201Created);
        }).AcceptsFile().Produces<Imported>(StatusCodes.Status201Created).WithSummary("Import a CSV or XLSX sheet of counts. With preview, nothing is stored.");
        imports.MapPut("/imports/{id:guid}", (Guid id, Body<ImportSettings> body, ISender sender) => sender.Send(new UpdateImport(id, body.Value)));
        imports.MapDelete("/imports/{id:guid}", (Guid id, ISender sender) => sender.Send(new DeleteImport(id)).NoContent());

        var scenarios = api.MapGroup("").WithTags("Scenarios");
        scenarios.MapGet("/sites/{id:guid}/scenarios", (Guid id, [AsParameters] Paging paging, ISender sender) => sender.Send(new ListScenarios(id, paging)));
        scenarios.MapPost("/sites/{id:guid}/scenarios", async (Guid id, Body<ScenarioFile> body, ISender sender) =>
        {
            var scenario = await sender.Send(new SaveScenario(id, null, body.Value));
            return TypedResults.Created($"/api/scenarios/{scenario.Id}", scenario);
        }).WithSummary("Store a scenario file. The analysis takes its id.");
        scenarios.MapGet("/scenarios/{id:guid}", (Guid id, ISender sender) => sender.Send(new GetScenario(id)));
        scenarios.MapPut("/scenarios/{id:guid}", async (Guid id, Body<ScenarioFile> body, ISender sender) =>
            await sender.Send(new SaveScenario((await sender.Send(new GetScenario(id))).SiteId, id, body.Value)));
        scenarios.MapDelete("/scenarios/{id:guid}", (Guid id, ISender sender) => sender.Send(new DeleteScenario(id)).NoContent());
    }
}
