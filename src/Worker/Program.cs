using System.CommandLine;
using Simpang.Worker.Analyse;
using Simpang.Worker.Cli;
using Simpang.Worker.Count;
using Simpang.Worker.Doctor;
using Simpang.Worker.Fit;
using Simpang.Worker.Peak;
using Simpang.Worker.Predict;
using Simpang.Worker.Regress;
using Simpang.Worker.Report;
using Simpang.Worker.Service;
using Simpang.Worker.Simulate;
using Simpang.Worker.Validate;

var root = new RootCommand("Turning counts from junction video, with Indonesian capacity analysis.")
{
    CountCommand.Create(),
    ValidateCommand.Create(),
    PeakCommand.Create(),
    AnalyseCommand.Create(),
    FitCommand.Create(),
    RegressCommand.Create(),
    PredictCommand.Create(),
    ServeCommand.Create(),
    WorkerCommand.Create(),
    ReportCommand.Create(),
    SimulateCommand.Create(),
    DoctorCommand.Create(),
};
return await Terminal.RunAsync(root, args);
